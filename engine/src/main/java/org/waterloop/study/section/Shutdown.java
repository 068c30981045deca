package org.waterloop.study.section;

import java.util.List;
import org.waterloop.model.IsolationValve;

/**
 * What it takes to work on a section, and who goes without water meanwhile.
 *
 * @param sections the one asked for, and then those that a failing valve adds
 * @param border all valves around these sections
 * @param toClose those of the border that hold back water; the others are closed already, or have a dry part behind them
 * @param sources the tanks, fixed heads and inflows within the border, which no valve keeps out
 * @param dryNodes outside the border, the nodes that lose their last way to a source
 * @param dryLinks the same for links
 * @param demandInside the usual demand within the border, in m³/s
 * @param demandElsewhere that of the dry nodes
 */
public record Shutdown(
        List<Section> sections,
        List<IsolationValve> border,
        List<IsolationValve> toClose,
        List<String> sources,
        List<String> dryNodes,
        List<String> dryLinks,
        double demandInside,
        double demandElsewhere) {
    public Shutdown {
        sections = List.copyOf(sections);
        border = List.copyOf(border);
        toClose = List.copyOf(toClose);
        sources = List.copyOf(sources);
        dryNodes = List.copyOf(dryNodes);
        dryLinks = List.copyOf(dryLinks);
    }

    public double demandLost() {
        return demandInside + demandElsewhere;
    }
}
