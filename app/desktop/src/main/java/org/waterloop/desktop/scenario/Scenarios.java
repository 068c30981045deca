package org.waterloop.desktop.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Change;
import org.waterloop.model.Model;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.scenario.Lineage;
import org.waterloop.model.scenario.ScenarioUpkeep;

/** What the user can do to the scenarios. Each action is about the active one, and is one step to undo. */
final class Scenarios {
    private final OpenProject project;

    Scenarios(OpenProject project) {
        this.project = project;
    }

    Model whole() {
        return project.whole().getValue();
    }

    Optional<Scenario> active() {
        return project.scenario().getValue().flatMap(whole().all(Table.SCENARIOS)::find);
    }

    /** After the last comes the base again. */
    void activateNext() {
        List<Optional<String>> all = ScenarioNames.all(whole());
        project.activate(all.get((all.indexOf(project.scenario().getValue()) + 1) % all.size())
                .orElse(null));
    }

    /** It builds on the active one. */
    void create() {
        add(
                "scenario.step.new",
                Scenario.of(freeName(Messages.get("scenario.fresh"), 1))
                        .withParent(project.scenario().getValue().orElse(null)));
    }

    void duplicate() {
        active().ifPresent(scenario -> add("scenario.step.duplicate", scenario.withId(freeName(scenario.id(), 2))));
    }

    private String freeName(String stem, int first) {
        return IntStream.iterate(first, number -> number + 1)
                .mapToObj(number -> stem + " " + number)
                .filter(name -> !whole().all(Table.SCENARIOS).has(name))
                .findFirst()
                .orElseThrow();
    }

    private void add(String step, Scenario scenario) {
        project.apply(Messages.get(step, scenario.id()), new Edit.Add(Table.SCENARIOS, scenario, Edit.Add.LAST));
        project.activate(scenario.id());
    }

    void delete() {
        active().ifPresent(scenario -> project.apply(
                Messages.get("scenario.step.delete", scenario.id()), ScenarioUpkeep.delete(whole(), scenario)));
    }

    /** All but itself and those that build on it. */
    List<Optional<String>> possibleParents() {
        String own = project.scenario().getValue().orElse(null);
        return ScenarioNames.all(whole()).stream()
                .filter(name -> name.flatMap(whole().all(Table.SCENARIOS)::find)
                        .filter(other -> Lineage.descends(whole(), other, own))
                        .isEmpty())
                .toList();
    }

    void buildOn(Optional<String> parent) {
        active().ifPresent(scenario -> project.apply(
                Messages.get("scenario.step.parent", scenario.id(), ScenarioNames.plain(parent)),
                new Edit.Replace(Table.SCENARIOS, scenario.withParent(parent.orElse(null)))));
    }

    void revert(List<Change> changes) {
        active().ifPresent(scenario -> project.apply(
                Messages.count("scenario.step.revert", changes.size()) + " (" + scenario.id() + ")",
                ScenarioUpkeep.revert(whole(), scenario, changes)));
    }
}
