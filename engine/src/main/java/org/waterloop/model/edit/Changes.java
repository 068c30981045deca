package org.waterloop.model.edit;

import java.util.ArrayList;
import java.util.List;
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

    static Element existing(Model model, ElementId id) {
        return model.all(id.table()).get(position(model, id));
    }

    static <T extends Element> Model put(Model model, Table<T> table, Element element) {
        return model.with(table, table.type().cast(element));
    }

    static <T extends Element> Model rearrange(Model model, Table<T> table, Consumer<List<Element>> change) {
        List<Element> elements = new ArrayList<>(model.all(table));
        change.accept(elements);
        return model.withAll(table, elements.stream().map(table.type()::cast).toList());
    }

    static <V> void check(
            String label, ValueType<V> type, @Nullable V value, Model model, @Nullable ElementId element) {
        if (value != null) {
            Validation.objection(type, value, model, Units.of(model.options())).ifPresent(objection -> {
                throw refusal(element, "{0} {1}", label, objection);
            });
        }
    }

    static ProblemException refusal(@Nullable ElementId element, String template, Object... arguments) {
        return new ProblemException(
                new Problem(Problem.Severity.ERROR, null, element, Message.of(template, arguments)));
    }
}
