package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Element;
import org.waterloop.model.Junction;
import org.waterloop.model.Table;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.ElementKind;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Which rows and columns a table shows: the overview with the results, or the input of one kind of element. */
enum Layout {
    OVERVIEW(null),
    NODES(ElementKind.NODE),
    DEMANDS(ElementKind.NODE),
    FIXED_HEADS(ElementKind.FIXED_HEAD),
    TANKS(ElementKind.TANK),
    PIPES(ElementKind.PIPE),
    PUMPS(ElementKind.PUMP),
    VALVES(ElementKind.VALVE),
    HYDRANTS(ElementKind.HYDRANT);

    private final @Nullable ElementKind kind;

    Layout(@Nullable ElementKind kind) {
        this.kind = kind;
    }

    static List<Layout> of(Table<?> table) {
        return Stream.of(values())
                .filter(layout -> layout.kind == null || layout.kind.table().equals(table))
                .toList();
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String title() {
        return Messages.get("tables.layout." + key());
    }

    boolean includes(Element element) {
        return kind == null || kind.includes(element);
    }

    /** The standard columns and those that can be added. */
    List<Column> offered(Table<?> table, Situation situation) {
        return this == OVERVIEW ? Columns.offered(table, situation) : columns(table, situation);
    }

    List<Column> columns(Table<?> table, Situation situation) {
        if (this == OVERVIEW) {
            return Columns.of(table, situation);
        }
        List<Column> columns =
                new ArrayList<>(List.of(table.equals(Table.NODES) ? Column.Textual.NODE_NAME : Column.Textual.NAME));
        List<? extends Element> elements =
                situation.model().all(table).stream().filter(this::includes).toList();
        (this == DEMANDS
                        ? demands(elements)
                        : Fields.all().stream()
                                .filter(field -> elements.stream().anyMatch(field::appliesTo)))
                .forEach(field -> columns.add(input(table, field, situation)));
        return columns;
    }

    /** With one category more than there are, to add one in. */
    private static Stream<Field<?>> demands(List<? extends Element> junctions) {
        int most = junctions.stream()
                .mapToInt(junction -> ((Junction) junction).demands().size())
                .max()
                .orElse(0);
        return IntStream.rangeClosed(0, most).mapToObj(DemandFields::of).flatMap(category -> category.all().stream());
    }

    private static Column input(Table<?> table, Field<?> field, Situation situation) {
        OptionalInt category = DemandFields.categoryOf(field);
        String label = Terms.label(field) + (category.isPresent() ? " " + (category.getAsInt() + 1) : "");
        if (field.type().javaType() != Double.class) {
            return new Column.Worded(table, field, label);
        }
        String unit = situation.units().unit(field.dimension()).symbol();
        return new Column.Numeric(
                new Measure.Input(table, field),
                label,
                unit.isEmpty() ? label : label + " (" + unit + ")",
                Column.Quantitative.ALL_DECIMALS);
    }
}
