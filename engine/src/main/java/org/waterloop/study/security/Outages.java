package org.waterloop.study.security;

import java.util.List;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;

/** The sets of parts that a study takes out in turn. */
public enum Outages {
    PIPES,
    LINKS,
    /** Fixed heads that can give water, tanks, inflows at junctions, and pumping stations. */
    SOURCES;

    /** In the order of the model. */
    public List<Outage> in(Model model) {
        return switch (this) {
            case PIPES ->
                model.links().stream()
                        .filter(Pipe.class::isInstance)
                        .map(Outage::of)
                        .toList();
            case LINKS -> model.links().stream().map(Outage::of).toList();
            case SOURCES -> new Sources(model).all();
        };
    }
}
