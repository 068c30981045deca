package org.waterloop.model.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.model.check.Validation;
import org.waterloop.model.field.Field;

/** The steps that edits share. */
final class Changes {
    private Changes() {}

    static int position(Model model, ElementId id) {
        int index = model.all(id.table()).position(id.name());
        if (index < 0) {
            throw refusal(id, "{0} does not exist", id);
        }
        return index;
    }

    static void requireKind(Table<?> table, Element element) {
        if (!table.type().isInstance(element)) {
            throw new IllegalArgumentException(element.id() + " is a "
                    + element.getClass().getSimpleName() + ", which has no place among the " + table);
        }
    }

    static Element existing(Model model, ElementId id) {
        return model.all(id.table()).get(position(model, id));
    }

    static <T extends Element> Model put(Model model, Table<T> table, Element element) {
        return model.with(table, table.type().cast(element));
    }

    static <T extends Element> Model rearrange(Model model, Table<T> table, Consumer<List<Element>> change) {
        List<T> elements = new ArrayList<>(model.all(table));
        // Checks what is put in, and spares the other elements a cast each.
        @SuppressWarnings("unchecked")
        List<Element> checked = (List<Element>) Collections.checkedList(elements, table.type());
        change.accept(checked);
        return model.withAll(table, elements);
    }

    /** The element with the field set, if it has the field and the value is allowed. */
    static <V> Element set(Edit.SetField<V> edit, Element present, Model model, Units units) {
        Field<V> field = edit.field();
        if (!field.appliesTo(present)) {
            throw refusal(
                    edit.element(),
                    "{0} has no {1}",
                    edit.element(),
                    Message.of(field.label().toLowerCase(Locale.ROOT)));
        }
        if (edit.value() == null && !field.isOptional()) {
            throw refusal(edit.element(), "{0} cannot be empty", Message.of(field.label()));
        }
        check(field.label(), field.type(), edit.value(), model, units, edit.element());
        return field.write(present, edit.value());
    }

    static <V> void check(
            String label, ValueType<V> type, @Nullable V value, Model model, Units units, @Nullable ElementId element) {
        if (value != null) {
            Validation.objection(type, value, model, units).ifPresent(objection -> {
                throw refusal(element, "{0} {1}", Message.of(label), objection);
            });
        }
    }

    static ProblemException refusal(@Nullable ElementId element, String template, Object... arguments) {
        return new ProblemException(
                new Problem(Problem.Severity.ERROR, null, element, Message.of(template, arguments)));
    }
}
