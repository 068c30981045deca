package org.waterloop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which elements and columns the tables of the text report hold. */
public record ReportContent(
        boolean allNodes, List<String> nodes, boolean allLinks, List<String> links, List<Column> columns) {
    public static final ReportContent NONE = new ReportContent(false, List.of(), false, List.of(), List.of());

    public ReportContent {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
        columns = List.copyOf(columns);
    }

    public ReportContent withAllNodes(boolean allNodes) {
        return new ReportContent(allNodes, nodes, allLinks, links, columns);
    }

    public ReportContent withNodes(List<String> nodes) {
        return new ReportContent(allNodes, nodes, allLinks, links, columns);
    }

    public ReportContent withAllLinks(boolean allLinks) {
        return new ReportContent(allNodes, nodes, allLinks, links, columns);
    }

    public ReportContent withLinks(List<String> links) {
        return new ReportContent(allNodes, nodes, allLinks, links, columns);
    }

    public ReportContent withColumns(List<Column> columns) {
        return new ReportContent(allNodes, nodes, allLinks, links, columns);
    }

    /** The columns that a report can have: first those of nodes, then from LENGTH on those of links. */
    public enum Variable {
        ELEVATION,
        DEMAND,
        HEAD,
        PRESSURE,
        QUALITY,
        LENGTH,
        DIAMETER,
        FLOW,
        VELOCITY,
        HEAD_LOSS,
        STATUS,
        SETTING,
        REACTION,
        FRICTION_FACTOR
    }

    /** A column that departs from the standard report. The limits choose rows, and are in the report's own units. */
    public record Column(
            Variable variable,
            boolean shown,
            int decimals,
            @Nullable Double below,
            @Nullable Double above) {}
}
