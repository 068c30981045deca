package org.waterloop.figures.filter;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.UnitNames;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Table;

/** A clause that was understood. It belongs to no model, language or system of units. */
public sealed interface Condition {
    /** A condition that is ready for the elements of one model. */
    @FunctionalInterface
    interface Test {
        boolean holds(Situation situation, int element);
    }

    /** Empty if the model has nothing that the condition's unit can measure. */
    Optional<Test> bind(Table<?> table, Situation situation);

    /** As users read and type it. */
    String text(Wording wording, Situation situation);

    /** As files hold it. */
    String key();

    /** A number, in a unit as {@link UnitNames} calls it. */
    record OnMeasure(Measure measure, Sign sign, double limit, String unit) implements Condition {
        @Override
        public Optional<Test> bind(Table<?> table, Situation situation) {
            OptionalDouble factor = UnitNames.factor(unit, measure, situation);
            if (factor.isEmpty()) {
                return Optional.empty();
            }
            // Values are rounded as in a table of the limit's own unit, but never more coarsely than the limit.
            double size = factor.getAsDouble();
            int decimals = Math.max(measure.decimals(situation), Numerals.decimalsOf(List.of(limit)));
            DoublePredicate accepts = sign.against(limit, Math.min(decimals, 9));
            return Optional.of((now, element) -> accepts.test(measure.size(now, element) / size));
        }

        @Override
        public String text(Wording wording, Situation situation) {
            boolean own = UnitNames.factor(unit, measure, situation).isPresent();
            return with(
                    own
                            ? wording.label(measure, situation)
                            : wording.of(measure.attribute().label()),
                    wording);
        }

        @Override
        public String key() {
            return with(measure.attribute().key(), Wording.ENGLISH);
        }

        private String with(String name, Wording wording) {
            return String.join(" ", name, sign.symbol(), wording.numerals().exact(limit), unit)
                    .strip();
        }
    }

    /** A text, in any letter case. */
    record OnTrait(Trait trait, Sign sign, String operand) implements Condition {
        @Override
        public Optional<Test> bind(Table<?> table, Situation situation) {
            return Optional.of((now, element) ->
                    sign.accepts(trait.read(table, now, element).compareToIgnoreCase(operand)));
        }

        @Override
        public String text(Wording wording, Situation situation) {
            String word = trait == Trait.STATUS ? wording.of(operand) : operand;
            return String.join(" ", wording.of(trait.label()), sign.symbol(), word)
                    .strip();
        }

        @Override
        public String key() {
            return String.join(" ", trait.key(), sign.symbol(), operand).strip();
        }
    }

    /** A part of the name. */
    record InName(@Override String key) implements Condition {
        @Override
        public Optional<Test> bind(Table<?> table, Situation situation) {
            String wanted = Words.fold(key);
            return Optional.of((now, element) ->
                    Words.fold(Trait.NAME.read(table, now, element)).contains(wanted));
        }

        @Override
        public String text(Wording wording, Situation situation) {
            return key;
        }
    }
}
