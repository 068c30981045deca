package org.waterloop.study.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.model.Action;
import org.waterloop.model.Change;
import org.waterloop.model.Control;
import org.waterloop.model.Drawing;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.References;

/** Adds one model to another with the same options, table by table. */
final class Joining {
    /** After the patterns and curves, in this order: what an element refers to has its final name before it is compared. */
    private static final List<Table<?>> OF_CHOICE =
            List.of(Table.GROUPS, Table.CONTROL_SETS, Table.STATIONS, Table.NODES, Table.LINKS, Table.ISOLATION_VALVES);

    private static final List<Table<?>> OF_WHOLE_RUN = List.of(Table.SITUATIONS, Table.SCENARIOS);

    private static final double ROUNDING = 1e-9;

    private final Model ours;
    private final Merger.Choice choice;
    private final List<Problem> conflicts = new ArrayList<>();
    private final List<Problem> notes;
    private final Set<ElementId> overruled = new HashSet<>();
    private Model theirs;
    private Model merged;

    Joining(Model ours, Model theirs, Merger.Choice choice, List<Problem> notes) {
        this.ours = ours;
        this.theirs = theirs;
        this.choice = choice;
        this.notes = new ArrayList<>(notes);
        merged = ours;
    }

    Merger result() {
        OF_WHOLE_RUN.forEach(this::leaveOut);
        Table.all().stream()
                .filter(table -> !OF_CHOICE.contains(table) && !OF_WHOLE_RUN.contains(table))
                .forEach(this::join);
        OF_CHOICE.forEach(this::join);
        joinSteering();
        Drawing drawing = ours.drawing();
        merged = merged.withDrawing(drawing.withLines(
                                union(drawing.lines(), theirs.drawing().lines()))
                        .withLabels(union(drawing.labels(), theirs.drawing().labels())))
                .withOptions(Belongings.withoutFiles(ours.options()))
                .with(
                        Options.REPORT_CONTENT,
                        ours.options()
                                .get(Options.REPORT_CONTENT)
                                .withFlagsOf(theirs.options()
                                        .get(Options.REPORT_CONTENT)
                                        .keeping(id -> ours.find(id).isEmpty())));
        if (!ours.all(Table.SITUATIONS).isEmpty()) {
            notes.add(Problem.notice("the demand factors of our situations now hold for their network too"));
        }
        Validation.of(merged).stream()
                .filter(Problem::isError)
                .forEach(problem -> notes.add(
                        Problem.warning("the merged network cannot be calculated yet: {0}", problem.message())));
        return new Merger(
                merged,
                conflicts,
                notes.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Problem::severity))
                        .toList());
    }

    /** Their situations and scenarios would change our network too. */
    private void leaveOut(Table<?> table) {
        for (Element element : theirs.all(table)) {
            if (!ours.all(table).contains(element)) {
                notes.add(Problem.warning(
                        "their {0} is left out, since it would change our network too",
                        new ElementId(table, element.id())));
            }
        }
        theirs = theirs.withAll(table, List.of());
    }

    private <T extends Element> void join(Table<T> table) {
        Elements<T> own = ours.all(table);
        FreshNames fresh = FreshNames.in(table, ours, theirs);
        boolean chosen = OF_CHOICE.contains(table);
        Map<String, String> names = new HashMap<>();
        for (T element : theirs.all(table)) {
            ElementId id = new ElementId(table, element.id());
            if (own.find(element.id())
                    .filter(namesake -> !isSame(namesake, element))
                    .isEmpty()) {
                continue;
            }
            if (chosen && choice == Merger.Choice.KEEP_OURS) {
                overruled.add(id);
                conflicts.add(Problem.warning("{0} is in both networks; ours is kept", id)
                        .about(id));
            } else {
                String name = chosen || !element.id().chars().allMatch(Character::isDigit)
                        ? fresh.like(element.id())
                        : fresh.number();
                names.put(element.id(), name);
                conflicts.add(Problem.notice("{0} is in both networks; theirs becomes {1}", id, name)
                        .about(id));
            }
        }
        if (!names.isEmpty()) {
            theirs = References.rename(
                    theirs,
                    table::equals,
                    id -> id.table().equals(table) ? names.getOrDefault(id.name(), id.name()) : id.name());
            theirs = theirs.withAll(
                    table,
                    theirs.all(table).stream()
                            .map(element ->
                                    table.type().cast(element.withId(names.getOrDefault(element.id(), element.id()))))
                            .toList());
        }
        Set<IsolationValve.Seat> seats =
                ours.isolationValves().stream().map(IsolationValve::seat).collect(Collectors.toSet());
        merged = merged.withAll(
                table,
                Stream.concat(
                                own.stream(),
                                theirs.all(table).stream()
                                        .filter(element -> !own.has(element.id()))
                                        .filter(element ->
                                                !(element instanceof IsolationValve valve) || fits(valve, seats)))
                        .toList());
    }

    /** A number that went through other units may differ in its last digits. */
    private static boolean isSame(Element one, Element other) {
        Element evened = other.withRemarks(one.remarks());
        if (!evened.equals(one)) {
            for (Field<?> field : Fields.of(one)) {
                if (Math.abs(field.number(one) - field.number(other)) <= ROUNDING * Math.abs(field.number(one))) {
                    evened = copy(field, one, evened);
                }
            }
        }
        return evened.equals(one);
    }

    private static <V> Element copy(Field<V> field, Element from, Element to) {
        return Objects.equals(field.read(from), field.read(to)) ? to : field.write(to, field.read(from));
    }

    private boolean fits(IsolationValve valve, Set<IsolationValve.Seat> taken) {
        boolean fits = !taken.contains(valve.seat()) && !overruled.contains(ElementId.link(valve.link()));
        if (!fits) {
            notes.add(Problem.notice(
                    "their {0} is left out, since it would change our network too",
                    new ElementId(Table.ISOLATION_VALVES, valve.id())));
        }
        return fits;
    }

    /** Our element must not be steered by what was meant for theirs. */
    private void joinSteering() {
        List<Control> controls = new ArrayList<>();
        for (Control control : theirs.controls()) {
            if (ours.controls().contains(control)) {
                continue;
            }
            if (overruled.contains(control.action().target())) {
                notes.add(Problem.warning(
                        "their control of {0} is left out, since ours is kept",
                        control.action().target()));
            } else {
                controls.add(control);
            }
        }
        List<Rule> rules = newRules();
        merged = merged.withControls(union(ours.controls(), controls))
                .withRules(union(ours.rules(), rules))
                .withAll(
                        Table.SCENARIOS,
                        ours.all(Table.SCENARIOS).stream()
                                .map(scenario -> scenario.withChanges(scenario.changes().stream()
                                        .map(change -> adding(change, controls, rules))
                                        .toList()))
                                .toList());
    }

    private List<Rule> newRules() {
        Set<String> own = ours.rules().stream().map(Rule::id).collect(Collectors.toSet());
        FreshNames fresh = new FreshNames(
                Stream.concat(own.stream(), theirs.rules().stream().map(Rule::id)));
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : theirs.rules().stream()
                .filter(Predicate.not(ours.rules()::contains))
                .toList()) {
            Message subject = Message.of("rule {0}", rule.id());
            if (own.contains(rule.id()) && choice == Merger.Choice.KEEP_OURS) {
                conflicts.add(Problem.warning("{0} is in both networks; ours is kept", subject));
            } else if (rule.allActions().stream().map(Action::target).anyMatch(overruled::contains)) {
                notes.add(Problem.warning("their {0} is left out, since it would change our network too", subject));
            } else if (own.contains(rule.id())) {
                String name = fresh.like(rule.id());
                conflicts.add(Problem.notice("{0} is in both networks; theirs becomes {1}", subject, name));
                rules.add(rule.withId(name));
            } else {
                rules.add(rule);
            }
        }
        return rules;
    }

    /** A scenario with a list of its own would otherwise switch theirs off. */
    private static Change adding(Change change, List<Control> controls, List<Rule> rules) {
        if (change instanceof Change.OfControls list) {
            return new Change.OfControls(union(list.controls(), controls));
        }
        return change instanceof Change.OfRules list ? new Change.OfRules(union(list.rules(), rules)) : change;
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        Set<T> present = new HashSet<>(first);
        return Stream.concat(first.stream(), second.stream().filter(Predicate.not(present::contains)))
                .toList();
    }
}
