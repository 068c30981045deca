package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Table;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;

/** The standard columns of the two tables, before and after a calculation. */
final class Columns {
    private Columns() {}

    static List<Column> of(Table<?> table, Situation situation) {
        List<Measure.Result> calculated = Measures.results(table, situation);
        boolean nodes = table.equals(Table.NODES);
        List<Column> columns = new ArrayList<>(
                nodes
                        ? List.of(Column.Textual.NODE_NAME)
                        : List.of(Column.Textual.NAME, Column.Textual.FROM, Column.Textual.TO));
        (nodes ? nodeMeasures(!calculated.isEmpty()) : linkMeasures(!calculated.isEmpty()))
                .filter(measure -> measure instanceof Measure.Input || calculated.contains(measure))
                .forEach(measure -> columns.add(new Column.Numeric(
                        measure,
                        Terms.label(measure.attribute(), situation),
                        Terms.heading(measure.attribute(), situation),
                        measure.decimals(situation))));
        if (!nodes) {
            columns.add(Column.Textual.STATUS);
        }
        return columns;
    }

    private static Stream<Measure> nodeMeasures(boolean calculated) {
        Stream<Measure> rest = calculated
                ? Stream.of(
                                NodeQuantity.HEAD,
                                NodeQuantity.PRESSURE,
                                NodeQuantity.DEMAND_ENTERED,
                                NodeQuantity.DEMAND,
                                NodeQuantity.SHARE_SUPPLIED,
                                NodeQuantity.QUALITY)
                        .map(Measures::of)
                : Stream.of(NodeFields.X, NodeFields.Y, DemandFields.of(0).average(), NodeFields.PRESSURE_THRESHOLD)
                        .map(field -> new Measure.Input(Table.NODES, field));
        return Stream.concat(Stream.of(Measures.GROUND_LEVEL), rest);
    }

    private static Stream<Measure> linkMeasures(boolean calculated) {
        Stream<Measure> rest = calculated
                ? Stream.of(LinkQuantity.FLOW, LinkQuantity.VELOCITY, LinkQuantity.GRADIENT)
                        .map(Measures::of)
                : Stream.of(new Measure.Input(Table.LINKS, LinkFields.ROUGHNESS));
        return Stream.concat(Stream.of(Measures.DIAMETER, new Measure.Input(Table.LINKS, LinkFields.LENGTH)), rest);
    }
}
