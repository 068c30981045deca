package org.waterloop.desktop.scenario;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Origin;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.scenario.Variant;
import org.waterloop.model.scenario.Viewpoint;
import org.waterloop.simulation.Results;

/** The last results of each scenario: they return when it becomes the active one, and others can be compared with them. */
public final class ScenarioResults {
    private final OpenProject project;
    private final Outcome outcome;
    private final Map<Optional<String>, Outcome.Held> held = new LinkedHashMap<>();

    /** The names under which results stand among the runs to compare. */
    private final Map<Optional<String>, String> listed = new HashMap<>();

    ScenarioResults(OpenProject project, Outcome outcome) {
        this.project = project;
        this.outcome = outcome;
        project.onSwitch(() -> {
            held.clear();
            listed.clear();
        });
        project.whole().subscribe(this::follow);
        project.scenario().subscribe((before, now) -> showOwn());
        outcome.onResults(this::arrive);
    }

    /** Holds what another window holds. */
    public void takeOver(ScenarioResults other) {
        held.putAll(other.held);
        listed.putAll(other.listed);
        List.copyOf(listed.keySet()).forEach(name -> move(name, name));
    }

    void keep(Optional<String> scenario, Results results) {
        hold(scenario, new Outcome.Held(results, new StatusLog(results.model()), Origin.CALCULATED));
        if (scenario.equals(project.scenario().getValue())) {
            showOwn();
        }
    }

    /** The user may have gone to another scenario while the run went on. */
    private void arrive(Outcome.Held results) {
        Optional<String> active = project.scenario().getValue();
        Model whole = project.whole().getValue();
        Model calculated = results.results().model();
        boolean own = results.loaded()
                || whole.all(Table.SCENARIOS).isEmpty()
                || calculated.equals(project.model().getValue());
        Optional<String> owner = own
                ? active
                : ScenarioNames.all(whole).stream()
                        .filter(name ->
                                Variant.orBase(whole, name.orElse(null)).model().equals(calculated))
                        .findFirst()
                        .orElse(active);
        hold(owner, results);
        if (!owner.equals(active)) {
            showOwn();
        }
    }

    private void hold(Optional<String> scenario, Outcome.Held results) {
        held.put(scenario, results);
        if (!results.loaded()
                && !project.whole().getValue().all(Table.SCENARIOS).isEmpty()) {
            listed.put(scenario, ScenarioNames.full(scenario));
            outcome.runs().put(ScenarioNames.full(scenario), results.results());
        }
    }

    /** One that has none yet, such as a new one, can use those of an equal model. */
    private void showOwn() {
        outcome.restore(Optional.ofNullable(held.get(project.scenario().getValue()))
                .or(() -> held.values().stream()
                        .filter(other ->
                                other.results().model().equals(project.model().getValue()))
                        .findFirst()));
    }

    private void follow(Model before, Model after) {
        if (before.all(Table.SCENARIOS).isEmpty() && !after.all(Table.SCENARIOS).isEmpty()) {
            Map.copyOf(held).forEach(this::hold);
        }
        for (Optional<String> name : List.copyOf(held.keySet())) {
            if (name.isPresent() && !after.all(Table.SCENARIOS).has(name.get())) {
                Optional<String> renamed = Viewpoint.renamed(before, after, name.get());
                if (renamed.isPresent()) {
                    move(name, renamed);
                } else {
                    forget(name);
                }
            }
        }
    }

    private void move(Optional<String> from, Optional<String> to) {
        Outcome.Held results = Objects.requireNonNull(held.get(from));
        boolean reference = outcome.runs()
                .reference()
                .getValue()
                .filter(run -> run.name().equals(listed.get(from)))
                .isPresent();
        forget(from);
        hold(to, results);
        if (reference && listed.containsKey(to)) {
            outcome.runs().compareWith(ScenarioNames.full(to));
        }
    }

    private void forget(Optional<String> scenario) {
        held.remove(scenario);
        Optional.ofNullable(listed.remove(scenario)).ifPresent(outcome.runs()::remove);
    }
}
