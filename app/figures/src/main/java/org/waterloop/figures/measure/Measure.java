package org.waterloop.figures.measure;

import java.util.Arrays;
import org.waterloop.model.Attribute;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.field.Field;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.Quantity;

/** A number that nodes or links have, in the units in which the user reads it. */
public sealed interface Measure {
    /** {@link Table#NODES} or {@link Table#LINKS}. */
    Table<?> table();

    Attribute attribute();

    /** Of the element at this index of the table; NaN if it has none. */
    double read(Situation situation, int element);

    /** As a map shows it: the sign of a link's flow only tells which way round the link was entered. */
    default double size(Situation situation, int element) {
        double value = read(situation, element);
        return attribute() instanceof LinkQuantity quantity && quantity == LinkQuantity.FLOW ? Math.abs(value) : value;
    }

    /** What a map's colours and labels give: the size, or on a map of differences this run less the reference. */
    default double onMap(Situation situation, int element) {
        return this instanceof Result result && situation.showsDifferenceOf(this)
                ? unit(situation).fromModel(situation.both(result, element).difference())
                : size(situation, element);
    }

    default Unit unit(Situation situation) {
        return situation.units().unit(attribute().dimension());
    }

    /** How many decimals a table or a label shows. */
    default int decimals(Situation situation) {
        Unit unit = unit(situation);
        return switch (attribute().dimension()) {
            case SHARE -> 0;
            case DIAMETER -> 1;
            case FLOW -> Math.max(2, (int) Math.floor(Math.log10(unit.size())) + 5);
            case ROUGHNESS ->
                situation.model().options().get(Options.HEAD_LOSS_FORMULA) == HeadLossFormula.HAZEN_WILLIAMS ? 0 : 3;
            default -> 2;
        };
    }

    /** A numeric field. */
    record Input(@Override Table<?> table, @Override Field<?> attribute) implements Measure {
        @Override
        public double read(Situation situation, int element) {
            return unit(situation)
                    .fromModel(attribute.number(situation.model().all(table).get(element)));
        }
    }

    /** A calculated quantity. */
    record Result(@Override Table<?> table, @Override Quantity attribute) implements Measure {
        @Override
        public double read(Situation situation, int element) {
            return unit(situation).fromModel(situation.result(table, attribute, element));
        }

        /** One value for each period; none for an element that was not calculated. */
        public double[] series(Situation situation, int element) {
            return Arrays.stream(situation.series(table, attribute, element))
                    .map(unit(situation)::fromModel)
                    .toArray();
        }
    }
}
