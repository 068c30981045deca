package org.waterloop.desktop.tables;

import java.util.Locale;
import java.util.Optional;
import org.waterloop.desktop.editor.ValueText;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Element;
import org.waterloop.model.Elements;
import org.waterloop.model.Link;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.LinkFields;

/** A column of a snapshot table. A row is the index of an element in the model. */
sealed interface Column {
    /** Its name in a filter, in any language. */
    String key();

    /** Without a unit. */
    String label();

    String heading();

    String text(Situation situation, int row);

    /** The field that its cells change; empty for names and results. */
    Optional<Field<?>> field();

    default boolean isName() {
        return this == Textual.NAME || this == Textual.NODE_NAME;
    }

    /** A field that is no number. */
    record Worded(
            Table<?> table, Field<?> attribute, @Override String label) implements Column {
        @Override
        public String key() {
            return attribute.key();
        }

        @Override
        public String heading() {
            return label;
        }

        @Override
        public String text(Situation situation, int row) {
            return written(attribute, situation.model().all(table).get(row), situation.units());
        }

        @Override
        public Optional<Field<?>> field() {
            return Optional.of(attribute);
        }
    }

    /** A value with all its digits. */
    static <V> String written(Field<V> field, Element element, Units units) {
        V value = field.read(element);
        return value == null ? "" : ValueText.write(field.type(), value, units);
    }

    /** Numbers, shown with a fixed count of decimals or with all that they have. */
    record Numeric(
            Measure measure,
            @Override String label,
            @Override String heading,
            int decimals) implements Column {
        static final int ALL_DECIMALS = 9;

        @Override
        public Optional<Field<?>> field() {
            return measure instanceof Measure.Input input ? Optional.of(input.attribute()) : Optional.empty();
        }

        @Override
        public String key() {
            return measure.attribute().key();
        }

        @Override
        public String text(Situation situation, int row) {
            double value = measure.read(situation, row);
            return decimals == ALL_DECIMALS
                    ? Numerals.ofUser().exact(value)
                    : Numerals.ofUser().fixed(value, decimals);
        }
    }

    /** Words. */
    enum Textual implements Column {
        NAME,
        FROM,
        TO,
        STATUS,
        NODE_NAME;

        @Override
        public Optional<Field<?>> field() {
            return switch (this) {
                case FROM -> Optional.of(LinkFields.FROM);
                case TO -> Optional.of(LinkFields.TO);
                case NAME, NODE_NAME, STATUS -> Optional.empty();
            };
        }

        @Override
        public String key() {
            return this == NODE_NAME ? NAME.key() : name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String label() {
            return Messages.get("tables." + key());
        }

        @Override
        public String heading() {
            return label();
        }

        @Override
        public String text(Situation situation, int row) {
            Elements<Link> links = situation.model().links();
            return switch (this) {
                case NODE_NAME -> situation.model().nodes().get(row).id();
                case NAME -> links.get(row).id();
                case FROM -> links.get(row).from();
                case TO -> links.get(row).to();
                case STATUS ->
                    situation
                            .state(row)
                            .map(state -> Terms.capitalised(Terms.of(state.label())))
                            .orElseGet(() -> Terms.choice(links.get(row).status()));
            };
        }
    }
}
