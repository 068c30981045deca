package org.waterloop.desktop.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Action;
import org.waterloop.model.Dimension;
import org.waterloop.model.Premise;
import org.waterloop.model.Rule;

/** The builder's rows for one rule: a row for each clause, as in its text. */
record RuleRows(Rule rule, Clauses clauses, Consumer<Rule> changed) {
    /** A test, and whether OR joins it to the one before. */
    private record Test(boolean or, Premise premise) {}

    List<List<Part>> all() {
        List<List<Part>> rows = new ArrayList<>();
        rows.add(List.of(
                word("controls.ruleName"),
                new Part.Box("name", rule.id(), "", List.of(), this::rename),
                new Part.Step(
                        "controls.addCondition",
                        () -> changeTests(tests -> tests.add(new Test(false, PremiseClause.STARTER)))),
                new Part.Step(
                        "controls.addAction",
                        () -> changed.accept(
                                rule.withActions(with(rule.actions(), all -> all.add(clauses.starterAction()))))),
                new Part.Step(
                        "controls.addOtherwise",
                        () -> changed.accept(
                                rule.withOtherwise(with(rule.otherwise(), all -> all.add(clauses.starterAction())))))));
        List<Test> tests = tests();
        IntStream.range(0, tests.size()).forEach(index -> rows.add(test(tests, index)));
        rows.addAll(actions("controls.then", rule.actions(), 1, rule::withActions));
        rows.addAll(actions("controls.else", rule.otherwise(), 0, rule::withOtherwise));
        rows.add(List.of(
                word("controls.priority"),
                clauses.amount(
                        rule.priority(), Dimension.NONE, priority -> changed.accept(rule.withPriority(priority)))));
        return rows;
    }

    private void rename(String typed) {
        if (typed.isBlank() || typed.contains("\"")) {
            throw Desk.refusal("library.badName");
        }
        changed.accept(rule.withId(typed.strip()));
    }

    private static Part word(String key) {
        return new Part.Word(Messages.get(key));
    }

    private static <T> List<T> with(List<T> list, Consumer<List<T>> change) {
        List<T> changed = new ArrayList<>(list);
        change.accept(changed);
        return changed;
    }

    private List<Test> tests() {
        return rule.conditions().stream()
                .flatMap(choices ->
                        IntStream.range(0, choices.size()).mapToObj(index -> new Test(index > 0, choices.get(index))))
                .toList();
    }

    private void changeTests(Consumer<List<Test>> change) {
        List<List<Premise>> conditions = new ArrayList<>();
        for (Test test : with(tests(), change)) {
            if (!test.or() || conditions.isEmpty()) {
                conditions.add(new ArrayList<>());
            }
            conditions.get(conditions.size() - 1).add(test.premise());
        }
        changed.accept(rule.withConditions(conditions));
    }

    private List<Part> test(List<Test> tests, int index) {
        Test test = tests.get(index);
        List<Part> parts = new ArrayList<>();
        parts.add(
                index == 0
                        ? word("controls.if")
                        : Part.Choice.of(
                                "join",
                                List.of(false, true),
                                test.or(),
                                or -> Messages.get(or ? "controls.or" : "controls.and"),
                                or -> changeTests(all -> all.set(index, new Test(or, test.premise())))));
        parts.addAll(new PremiseClause(
                        clauses, premise -> changeTests(all -> all.set(index, new Test(test.or(), premise))))
                .of(test.premise()));
        if (tests.size() > 1) {
            parts.add(new Part.Step("controls.drop", () -> changeTests(all -> drop(all, index))));
        }
        return parts;
    }

    /** The next test of the same group takes over its AND, or it would join the group before. */
    private static void drop(List<Test> tests, int index) {
        if (!tests.remove(index).or() && index < tests.size()) {
            tests.set(index, new Test(false, tests.get(index).premise()));
        }
    }

    private List<List<Part>> actions(String key, List<Action> actions, int fewest, Function<List<Action>, Rule> store) {
        Consumer<Consumer<List<Action>>> edit = change -> changed.accept(store.apply(with(actions, change)));
        return IntStream.range(0, actions.size())
                .mapToObj(index -> {
                    List<Part> parts = new ArrayList<>(clauses.action(
                            word(index == 0 ? key : "controls.and"),
                            actions.get(index),
                            false,
                            action -> edit.accept(all -> all.set(index, action))));
                    if (actions.size() > fewest) {
                        parts.add(new Part.Step("controls.drop", () -> edit.accept(all -> all.remove(index))));
                    }
                    return parts;
                })
                .toList();
    }
}
