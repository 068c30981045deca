package org.waterloop.formats.sections;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Control;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Rule;
import org.waterloop.model.check.ControlChecks;
import org.waterloop.model.check.Validation;

/** Gives the problems that validation finds in a model their file and line. */
final class Origins {
    private final Draft draft;
    private final Map<Option<?>, Row> options = new LinkedHashMap<>();

    /** Of controls and rules, which have no names and may be equal to each other. */
    private final IdentityHashMap<Object, Row> rows = new IdentityHashMap<>();

    private final Set<ElementId> faulty = new HashSet<>();

    Origins(Draft draft) {
        this.draft = draft;
    }

    void note(Option<?> option, Row row) {
        options.put(option, row);
    }

    void note(Record controlOrRule, Row row) {
        rows.put(controlOrRule, row);
    }

    void markFaulty(ElementId element) {
        faulty.add(element);
    }

    List<Problem> validate(Model model) {
        List<Problem> problems = new ArrayList<>();
        for (Problem problem : Validation.of(model.withControls(List.of()).withRules(List.of()))) {
            ElementId element = problem.element();
            if (element == null) {
                problems.add(problem.at(placeOf(causeOf(problem, model.options()))));
            } else if (!faulty.contains(element)) {
                problems.add(problem.at(placeOf(draft.names(element.table()).rowOf(element.name()))));
            }
        }
        for (Control control : model.controls()) {
            report(control, ControlChecks.objection(control, model), problems);
        }
        for (Rule rule : model.rules()) {
            Optional<Message> objection = ControlChecks.objection(rule, model);
            report(rule, objection.map(reason -> Message.of("rule {0}: {1}", rule.id(), reason)), problems);
        }
        return problems;
    }

    private void report(Record controlOrRule, Optional<Message> objection, List<Problem> problems) {
        Row row = rows.get(controlOrRule);
        if (objection.isPresent() && (row == null || !row.isFaulty())) {
            problems.add(new Problem(Problem.Severity.ERROR, placeOf(row), null, objection.get()));
        }
    }

    /** The row of the option without which the problem goes away. */
    private @Nullable Row causeOf(Problem problem, Options values) {
        for (Map.Entry<Option<?>, Row> origin : options.entrySet()) {
            if (causes(values, problem) && !causes(values.with(origin.getKey(), null), problem)) {
                return origin.getValue();
            }
        }
        return null;
    }

    private static boolean causes(Options values, Problem problem) {
        return Validation.of(Model.empty().withOptions(values)).contains(problem);
    }

    private Problem.Place placeOf(@Nullable Row row) {
        return row == null ? draft.documents().get(0).place(0) : row.place();
    }
}
