package org.waterloop.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Lists all that keeps a model from being calculated. A problem names its element, by which a reader finds its line. */
public final class Validation {
    private final Model model;
    private final Units units;
    private final List<Problem> problems = new ArrayList<>();

    private Validation(Model model) {
        this.model = model;
        this.units = Units.of(model.options());
    }

    public static List<Problem> of(Model model) {
        Validation validation = new Validation(model);
        validation.checkOptions();
        for (Table<?> table : Table.all()) {
            for (Element element : model.all(table)) {
                validation.check(new ElementId(table, element.id()), element);
            }
        }
        validation.problems.addAll(NetworkChecks.of(model));
        validation.problems.addAll(ControlChecks.of(model));
        return List.copyOf(validation.problems);
    }

    /** What is wrong with a value for a field or option: it is out of bounds, or names something that is not there. */
    public static <V> Optional<Message> objection(ValueType<V> type, V value, Model model, Units units) {
        ValueType<?> kind = type;
        if (kind instanceof ValueType.Reference reference
                && !model.all(reference.table()).has((String) value)) {
            return Optional.of(Message.of(
                    "names {0} {1}, which does not exist",
                    Message.of(reference.table().noun()), value));
        }
        return type.objection(value, units);
    }

    /** What is wrong between the values of one element, such as the points of a curve. */
    public static Optional<Message> objection(ElementId id, Model model) {
        return model.find(id)
                .flatMap(element -> ElementChecks.objection(id.table(), element, model, Units.of(model.options())));
    }

    private void checkOptions() {
        for (Option<?> option : Options.all()) {
            check(option);
        }
        for (Conflict conflict : Conflicts.in(model.options())) {
            problems.add(new Problem(Problem.Severity.ERROR, null, null, conflict.message()));
        }
    }

    private <V> void check(Option<V> option) {
        model.options()
                .find(option)
                .flatMap(value -> objection(option.type(), value, model, units))
                .ifPresent(objection -> problems.add(Problem.error("{0} {1}", Message.of(option.label()), objection)));
    }

    private void check(ElementId id, Element element) {
        for (Field<?> field : Fields.of(element)) {
            check(id, element, field);
        }
        ElementChecks.objection(id.table(), element, model, units)
                .ifPresent(objection ->
                        problems.add(Problem.error("{0}: {1}", id, objection).about(id)));
    }

    private <V> void check(ElementId id, Element element, Field<V> field) {
        V value = field.read(element);
        if (value != null) {
            objection(field.type(), value, model, units)
                    .ifPresent(objection -> problems.add(Problem.error(
                                    "{0}: {1} {2}", id, Message.of(field.label().toLowerCase(Locale.ROOT)), objection)
                            .about(id)));
        }
    }
}
