package org.waterloop.desktop.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waterloop.desktop.editor.ValueText;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.model.Element;
import org.waterloop.model.Elements;
import org.waterloop.model.Link;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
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
    default Optional<Field<?>> field() {
        return Optional.empty();
    }

    /** For paper, files and the clipboard. */
    default Cell cell(Situation situation, int row) {
        return Cell.text(text(situation, row));
    }

    /** Whether its cells can change with the clock. */
    default boolean followsClock() {
        return field().isEmpty() && !isName();
    }

    static List<Heading> headings(List<Column> columns) {
        return columns.stream()
                .map(column -> new Heading(column.heading(), column instanceof Quantitative))
                .toList();
    }

    static List<Cell> cells(List<Column> columns, Situation situation, int row) {
        return columns.stream().map(column -> column.cell(situation, row)).toList();
    }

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
    sealed interface Quantitative extends Column {
        int ALL_DECIMALS = 9;

        /** In the unit of the heading; NaN for an empty cell. */
        double value(Situation situation, int row);

        int decimals();

        @Override
        default Cell cell(Situation situation, int row) {
            double value = value(situation, row);
            return decimals() == ALL_DECIMALS ? Cell.exact(value) : Cell.number(value, decimals());
        }

        @Override
        default String text(Situation situation, int row) {
            return cell(situation, row).written(Numerals.ofUser());
        }
    }

    /** A numeric field or a result. */
    record Numeric(
            Measure measure,
            @Override String label,
            @Override String heading,
            @Override int decimals) implements Quantitative {
        @Override
        public Optional<Field<?>> field() {
            return measure instanceof Measure.Input input ? Optional.of(input.attribute()) : Optional.empty();
        }

        @Override
        public String key() {
            return measure.attribute().key();
        }

        @Override
        public double value(Situation situation, int row) {
            return measure.read(situation, row);
        }
    }

    /** What one category of a node asked for in the run, whatever was edited since. The first is 0. */
    record Category(int category, Unit unit, @Override int decimals) implements Quantitative {
        @Override
        public String key() {
            return "category_" + (category + 1);
        }

        @Override
        public String label() {
            return Messages.get("tables.category", category + 1);
        }

        @Override
        public String heading() {
            return label() + " (" + unit.symbol() + ")";
        }

        @Override
        public double value(Situation situation, int row) {
            String name = situation.model().nodes().get(row).id();
            return situation
                    .results()
                    .filter(results -> results.model().nodes().has(name))
                    .map(results -> unit.fromModel(results.demandEntered(name, category, situation.time())))
                    .orElse(Double.NaN);
        }
    }

    /** The hours since hour 0, which a filter can compare and a spreadsheet can plot. */
    record Hour() implements Quantitative {
        @Override
        public String key() {
            return "hour";
        }

        @Override
        public String label() {
            return Messages.get("tables.hour");
        }

        @Override
        public String heading() {
            return label() + " (h)";
        }

        @Override
        public int decimals() {
            return 2;
        }

        @Override
        public double value(Situation situation, int row) {
            return Times.hours(situation.time());
        }
    }

    /** Words. */
    enum Textual implements Column {
        NAME,
        FROM,
        TO,
        STATUS,
        NODE_NAME,
        TIME;

        @Override
        public Optional<Field<?>> field() {
            return switch (this) {
                case FROM -> Optional.of(LinkFields.FROM);
                case TO -> Optional.of(LinkFields.TO);
                case NAME, NODE_NAME, STATUS, TIME -> Optional.empty();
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
                case TIME -> TimeOfDay.withDay(situation);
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
