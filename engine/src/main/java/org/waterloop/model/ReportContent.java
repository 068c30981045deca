package org.waterloop.model;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which elements and columns the tables of the text report hold. The listed nodes and links are those whose output flag is
 * yes; see {@link LimitedOutput}.
 *
 * @param omitted the nodes and links whose output flag is no
 */
public record ReportContent(
        boolean allNodes,
        List<String> nodes,
        boolean allLinks,
        List<String> links,
        List<Column> columns,
        List<ElementId> omitted) {
    public static final ReportContent NONE = new ReportContent(false, List.of(), false, List.of(), List.of());

    public ReportContent {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
        columns = List.copyOf(columns);
        omitted = List.copyOf(omitted);
    }

    /** With nothing flagged no. */
    public ReportContent(
            boolean allNodes, List<String> nodes, boolean allLinks, List<String> links, List<Column> columns) {
        this(allNodes, nodes, allLinks, links, columns, List.of());
    }

    /** The names of the nodes, or of the links, with this output flag. Yes counts for one that has both. */
    public List<String> flagged(Table<?> table, boolean flag) {
        List<String> listed = table.equals(Table.NODES) ? nodes : links;
        Set<String> yes = Set.copyOf(listed);
        return flag
                ? listed
                : omitted.stream()
                        .filter(id -> id.table().equals(table) && !yes.contains(id.name()))
                        .map(ElementId::name)
                        .toList();
    }

    /** Gives nodes and links an output flag; null takes it away. */
    public ReportContent withFlag(Collection<ElementId> elements, @Nullable Boolean flag) {
        ReportContent rest = keeping(Predicate.not(Set.copyOf(elements)::contains));
        if (flag == null) {
            return rest;
        }
        return rest.withFlagsOf(
                flag
                        ? NONE.withNodes(namesIn(Table.NODES, elements)).withLinks(namesIn(Table.LINKS, elements))
                        : NONE.withOmitted(List.copyOf(elements)));
    }

    private static List<String> namesIn(Table<?> table, Collection<ElementId> elements) {
        return elements.stream()
                .filter(id -> id.table().equals(table))
                .map(ElementId::name)
                .toList();
    }

    /** Adds the flags of other elements. */
    public ReportContent withFlagsOf(ReportContent other) {
        return withNodes(Stream.concat(nodes.stream(), other.nodes.stream()).toList())
                .withLinks(Stream.concat(links.stream(), other.links.stream()).toList())
                .withOmitted(
                        Stream.concat(omitted.stream(), other.omitted.stream()).toList());
    }

    /** Without the flags of the elements that fail the test. */
    public ReportContent keeping(Predicate<ElementId> test) {
        return withNodes(nodes.stream()
                        .filter(name -> test.test(ElementId.node(name)))
                        .toList())
                .withLinks(links.stream()
                        .filter(name -> test.test(ElementId.link(name)))
                        .toList())
                .withOmitted(omitted.stream().filter(test).toList());
    }

    public ReportContent withOmitted(List<ElementId> omitted) {
        return new ReportContent(allNodes, nodes, allLinks, links, columns, omitted);
    }

    public ReportContent withAllNodes(boolean allNodes) {
        return new ReportContent(allNodes, nodes, allLinks, links, columns, omitted);
    }

    public ReportContent withNodes(List<String> nodes) {
        return new ReportContent(allNodes, nodes, allLinks, links, columns, omitted);
    }

    public ReportContent withAllLinks(boolean allLinks) {
        return new ReportContent(allNodes, nodes, allLinks, links, columns, omitted);
    }

    public ReportContent withLinks(List<String> links) {
        return new ReportContent(allNodes, nodes, allLinks, links, columns, omitted);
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
