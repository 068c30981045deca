package org.waterloop.desktop.comparison;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.editor.ValueText;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Where the models of two runs differ. Each value is written in the units of its own model. */
final class InputChanges {
    private final Model model;
    private final Model reference;
    private final Units units;
    private final Units referenceUnits;
    private final List<Row> rows = new ArrayList<>();

    record Row(String subject, String input, String value, String reference, List<ElementId> elements) {}

    private InputChanges(Model model, Model reference) {
        this.model = model;
        this.reference = reference;
        units = Units.of(model.options());
        referenceUnits = Units.of(reference.options());
        Options.all().forEach(this::compare);
        compare("comparison.controls", model.controls(), reference.controls());
        compare("comparison.rules", model.rules(), reference.rules());
        // A scenario is no input of a run: what it changes shows in the other tables.
        Table.all().stream().filter(table -> !table.equals(Table.SCENARIOS)).forEach(this::compare);
    }

    static ResultTable<Row> table(RunPair runs) {
        List<ResultColumn<Row>> columns = List.of(
                ResultColumn.text(Messages.get("comparison.subject"), Row::subject),
                ResultColumn.text(Messages.get("comparison.page.input"), Row::input),
                ResultColumn.text(runs.name(), Row::value),
                ResultColumn.text(runs.referenceName(), Row::reference));
        return ResultTable.of(
                        Messages.get("comparison.page.input"),
                        columns,
                        new InputChanges(runs.run().model(), runs.reference().model()).rows)
                .about(Row::elements);
    }

    private <V> void compare(Option<V> option) {
        V value = model.options().find(option).orElse(null);
        V other = reference.options().find(option).orElse(null);
        if (differ(value, other)) {
            rows.add(new Row(
                    Messages.get("comparison.options"),
                    Terms.label(option),
                    text(option.type(), value, units),
                    text(option.type(), other, referenceUnits),
                    List.of()));
        }
    }

    private void compare(String key, List<?> own, List<?> others) {
        if (!own.equals(others)) {
            rows.add(new Row(Messages.get(key), "", lacking(own, others), lacking(others, own), List.of()));
        }
    }

    private static String lacking(List<?> own, List<?> others) {
        Set<?> known = new HashSet<>(others);
        return Messages.get(
                "comparison.unshared",
                own.size(),
                own.stream().filter(one -> !known.contains(one)).count());
    }

    private void compare(Table<?> table) {
        String present = Messages.get("comparison.present");
        String absent = Messages.get("comparison.absent");
        for (Element element : model.all(table)) {
            Element other = reference.all(table).find(element.id()).orElse(null);
            if (other == null) {
                add(table, element, "", present, absent);
            } else if (!element.equals(other)) {
                compare(table, element, other);
            }
        }
        for (Element other : reference.all(table)) {
            if (!model.all(table).has(other.id())) {
                add(table, other, "", absent, present);
            }
        }
    }

    private void compare(Table<?> table, Element element, Element other) {
        if (!element.getClass().equals(other.getClass())) {
            add(table, element, Messages.get("comparison.kind"), Terms.kind(element), Terms.kind(other));
            return;
        }
        Set<Field<?>> fields = new LinkedHashSet<>(Fields.of(element));
        fields.addAll(Fields.of(other));
        fields.forEach(field -> compare(table, field, element, other));
        // Such as the factors of a pattern, the points of a curve and the bends of a pipe.
        boolean beyondFields = element instanceof Link link
                ? !link.route().vertices().equals(((Link) other).route().vertices())
                : fields.stream().allMatch(field -> Objects.equals(field.read(element), field.read(other)));
        if (beyondFields) {
            String key = element instanceof Link ? "comparison.vertices" : "comparison.content";
            add(table, element, Messages.get(key), Messages.get("comparison.differs"), "");
        }
    }

    private <V> void compare(Table<?> table, Field<V> field, Element element, Element other) {
        V value = field.read(element);
        V before = field.read(other);
        if (differ(value, before)) {
            OptionalInt category = DemandFields.categoryOf(field);
            add(
                    table,
                    element,
                    Terms.label(field) + (category.isPresent() ? " " + (category.getAsInt() + 1) : ""),
                    text(field.type(), value, units),
                    text(field.type(), before, referenceUnits));
        }
    }

    /** A change of units leaves rounding behind, which is no difference. */
    private static boolean differ(@Nullable Object value, @Nullable Object other) {
        return (value instanceof Double one && other instanceof Double two)
                ? Math.abs(one - two) > 1e-12 * Math.abs(one)
                : !Objects.equals(value, other);
    }

    private void add(Table<?> table, Element element, String input, String value, String other) {
        boolean onMap = element instanceof Node || element instanceof Link;
        rows.add(new Row(
                (onMap ? Terms.kind(element) : Terms.capitalised(Terms.of(table.noun()))) + " " + element.id(),
                input,
                value,
                other,
                onMap ? List.of(new ElementId(table, element.id())) : List.of()));
    }

    private static <V> String text(ValueType<V> type, @Nullable V value, Units units) {
        if (value == null) {
            return "–";
        }
        String unit = value instanceof Double ? units.unit(type.dimension()).symbol() : "";
        return (ValueText.write(type, value, units) + " " + unit).strip();
    }
}
