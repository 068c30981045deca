package org.waterloop.simulation;

import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Valve;

/** How a link is called in a sentence. */
final class LinkNames {
    private LinkNames() {}

    static Message of(Link link) {
        if (link instanceof Pipe pipe) {
            return Message.of(pipe.checkValve() ? "check valve {0}" : "pipe {0}", link.id());
        }
        return Message.of(
                link instanceof Pump ? "pump {0}" : link instanceof Valve ? "valve {0}" : "hydrant {0}", link.id());
    }
}
