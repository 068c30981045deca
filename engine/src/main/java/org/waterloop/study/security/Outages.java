package org.waterloop.study.security;

import java.util.List;
import java.util.stream.Stream;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.study.section.Sections;

/** The sets of parts that a study takes out in turn. */
public enum Outages {
    PIPES,
    LINKS,

    /** What lies between isolation valves. */
    SECTIONS,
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
            case SECTIONS -> sections(model);
            case SOURCES -> new Sources(model).all();
        };
    }

    /** The valves around a section close the links at its nodes too, also where those belong to a neighbour. */
    private static List<Outage> sections(Model model) {
        Sources sources = new Sources(model);
        return Sections.of(model).all().stream()
                .map(section -> new Outage(
                        section.name(),
                        Outage.Kind.SECTION,
                        Stream.concat(
                                        section.links().stream(),
                                        section.nodes().stream()
                                                .flatMap(node -> sources.linksAt(node).stream())
                                                .map(Link::id))
                                .distinct()
                                .toList(),
                        section.nodes().stream()
                                .filter(node -> model.nodes().get(node) instanceof Junction junction
                                        && sources.takesInWater(junction))
                                .toList()))
                .toList();
    }
}
