package org.waterloop.model.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Link;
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
        return new Validation(model).run((id, element) -> false);
    }

    /** What is wrong with the options alone. */
    public static List<Problem> ofOptions(Model model) {
        Validation validation = new Validation(model);
        validation.checkOptions();
        return List.copyOf(validation.problems);
    }

    /** The same as {@link #of}, but faster: it passes over the fields of what was sound in an earlier version, and has stayed. */
    @SuppressWarnings("ReferenceEquality") // An edit leaves the other elements the same objects.
    public static List<Problem> after(Model earlier, Collection<Problem> itsProblems, Model model) {
        boolean sameSetting = earlier.options().equals(model.options())
                && Table.all().stream()
                        .filter(table -> !table.equals(Table.NODES) && !table.equals(Table.LINKS))
                        .allMatch(table -> earlier.all(table).stream()
                                .allMatch(element -> model.all(table).has(element.id())));
        if (!sameSetting) {
            return of(model);
        }
        Set<ElementId> faulty = itsProblems.stream()
                .map(Problem::element)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Set<String> lostNodes = earlier.nodes().stream()
                .map(Element::id)
                .filter(name -> !model.nodes().has(name))
                .collect(Collectors.toSet());
        return new Validation(model)
                .run((id, element) -> earlier.find(id).orElse(null) == element
                        && !faulty.contains(id)
                        && !(element instanceof Link link
                                && (lostNodes.contains(link.from()) || lostNodes.contains(link.to()))));
    }

    private List<Problem> run(BiPredicate<ElementId, Element> hasSoundFields) {
        checkOptions();
        List<Problem> tooLarge = SizeChecks.of(model);
        if (!tooLarge.isEmpty()) {
            problems.addAll(tooLarge);
            return List.copyOf(problems);
        }
        for (Table<?> table : Table.all()) {
            for (Element element : model.all(table)) {
                ElementId id = new ElementId(table, element.id());
                // The link of an isolation valve is left to the network's checks, which only warn.
                boolean passedOver = element instanceof IsolationValve || hasSoundFields.test(id, element);
                check(id, element, passedOver ? List.of() : Fields.withLimits(element));
            }
        }
        problems.addAll(NetworkChecks.of(model));
        problems.addAll(ControlChecks.of(model));
        problems.addAll(SituationChecks.of(model));
        problems.addAll(StationChecks.doubtfulTariffs(model));
        return List.copyOf(problems);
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

    /** Whether a name that may be left out can be calculated with: it is null, or its element is there and in order. */
    public static boolean isSound(Table<?> table, @Nullable String name, Model model) {
        return name == null
                || (model.all(table).has(name)
                        && objection(new ElementId(table, name), model).isEmpty());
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

    private void check(ElementId id, Element element, List<Field<?>> fields) {
        for (Field<?> field : fields) {
            check(id, element, field);
        }
        ElementChecks.objection(id.table(), element, model, units)
                .ifPresent(objection ->
                        problems.add(Problem.error("{0}: {1}", id, objection).about(id)));
    }

    private <V> void check(ElementId id, Element element, Field<V> field) {
        V value = field.read(element);
        Optional<Message> objection = value == null ? Optional.empty() : objection(field.type(), value, model, units);
        if (objection.isPresent()) {
            problems.add(Problem.error(
                            "{0}: {1} {2}", id, Message.of(field.label().toLowerCase(Locale.ROOT)), objection.get())
                    .about(id));
        }
    }
}
