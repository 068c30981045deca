package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Attribute;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;

/** The columns of the two overviews, before and after a calculation. */
final class Columns {
    private static final List<Field<?>> LESSER_INPUT =
            List.of(NodeFields.X, NodeFields.Y, NodeFields.PRESSURE_THRESHOLD, LinkFields.ROUGHNESS);

    private Columns() {}

    /** Those that are shown until the user chooses. */
    static List<Column> of(Table<?> table, Situation situation) {
        List<Column> offered = offered(table, situation);
        long categories =
                offered.stream().filter(Column.Category.class::isInstance).count();
        return offered.stream()
                .filter(column -> column instanceof Column.Numeric numeric
                        ? isStandard(numeric.measure().attribute(), situation)
                        : !(column instanceof Column.Category) || categories > 1)
                .toList();
    }

    static List<Column> offered(Table<?> table, Situation situation) {
        boolean nodes = table.equals(Table.NODES);
        List<Column> columns = new ArrayList<>(
                nodes
                        ? List.of(Column.Textual.NODE_NAME)
                        : List.of(Column.Textual.NAME, Column.Textual.FROM, Column.Textual.TO));
        if (nodes) {
            columns.addAll(input(table, situation, NodeFields.ELEVATION, NodeFields.X, NodeFields.Y));
            columns.addAll(averages(situation));
            columns.addAll(input(table, situation, NodeFields.PRESSURE_THRESHOLD));
        } else {
            columns.addAll(input(table, situation, LinkFields.DIAMETER, LinkFields.LENGTH, LinkFields.ROUGHNESS));
        }
        for (Measure.Result result : Measures.results(table, situation)) {
            if (result.attribute() == NodeQuantity.DEMAND_ENTERED) {
                IntStream.range(
                                0,
                                categoryCount(situation.results().orElseThrow().model()))
                        .forEach(category -> columns.add(
                                new Column.Category(category, result.unit(situation), result.decimals(situation))));
            }
            columns.add(of(result, situation));
        }
        if (!nodes) {
            columns.add(Column.Textual.STATUS);
        }
        return columns;
    }

    static Column.Numeric of(Measure measure, Situation situation) {
        return new Column.Numeric(
                measure,
                Terms.label(measure.attribute(), situation),
                Terms.heading(measure.attribute(), situation),
                measure.attribute() == LinkQuantity.FRICTION_FACTOR ? 4 : measure.decimals(situation));
    }

    private static List<Column.Numeric> input(Table<?> table, Situation situation, Field<?>... fields) {
        return Stream.of(fields)
                .map(field -> of(new Measure.Input(table, field), situation))
                .toList();
    }

    /** One for each category, since a node's demand need not be in the first. */
    private static List<Column.Numeric> averages(Situation situation) {
        int count = Math.max(1, categoryCount(situation.model()));
        return IntStream.range(0, count)
                .mapToObj(category -> {
                    Measure average = new Measure.Input(
                            Table.NODES, DemandFields.of(category).average());
                    String label = Terms.label(average.attribute()) + (count > 1 ? " " + (category + 1) : "");
                    return new Column.Numeric(
                            average,
                            label,
                            label + " (" + average.unit(situation).symbol() + ")",
                            average.decimals(situation));
                })
                .toList();
    }

    private static int categoryCount(Model model) {
        return model.nodes().stream()
                .mapToInt(node ->
                        node instanceof Junction junction ? junction.demands().size() : 0)
                .max()
                .orElse(0);
    }

    /** Results take the place of the lesser input. */
    private static boolean isStandard(Attribute attribute, Situation situation) {
        if (attribute instanceof LinkQuantity quantity) {
            return switch (quantity) {
                case FLOW, VELOCITY, GRADIENT, TRAVEL_TIME -> true;
                case POWER -> situation.model().links().stream().anyMatch(Pump.class::isInstance);
                case QUALITY -> situation.wholeResults().isEmpty();
                case HEAD_LOSS, FRICTION_FACTOR, REACTION_RATE -> false;
            };
        }
        return situation.results().isEmpty()
                || !(attribute instanceof Field<?> field
                        && (LESSER_INPUT.contains(field) || DemandFields.isAverage(field)));
    }
}
