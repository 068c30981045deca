package org.waterloop.simulation;

import org.waterloop.model.Link;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Valve;

/** How a link is called in a sentence. */
final class LinkNames {
    private LinkNames() {}

    static String of(Link link) {
        if (link instanceof Pipe pipe) {
            return (pipe.checkValve() ? "check valve " : "pipe ") + link.id();
        }
        return (link instanceof Pump ? "pump " : link instanceof Valve ? "valve " : "hydrant ") + link.id();
    }
}
