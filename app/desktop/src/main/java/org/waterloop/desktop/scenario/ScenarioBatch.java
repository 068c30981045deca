package org.waterloop.desktop.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.scenario.Variant;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;
import org.waterloop.study.scenario.ScenarioRun;
import org.waterloop.workspace.Workspace;

/** Calculates the ticked scenarios at once, and holds the figures that compare them. */
final class ScenarioBatch {

    private final OpenProject project;
    private final ScenarioResults results;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Set<Optional<String>> leftOut = new HashSet<>();
    private final ObjectProperty<List<ScenarioRun>> runs = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty running = new SimpleBooleanProperty();
    private Runnable canceller = () -> {};

    ScenarioBatch(OpenProject project, ScenarioResults results, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.results = results;
        this.jobs = jobs;
        this.dialogs = dialogs;
        project.onSwitch(() -> {
            canceller.run();
            leftOut.clear();
            runs.set(List.of());
        });
    }

    BooleanExpression isRunning() {
        return running;
    }

    boolean isTicked(Optional<String> scenario) {
        return !leftOut.contains(scenario);
    }

    void tick(Optional<String> scenario, boolean ticked) {
        if (ticked) {
            leftOut.remove(scenario);
        } else {
            leftOut.add(scenario);
        }
    }

    void start(Runnable onDone) {
        Model whole = project.whole().getValue();
        Workspace workspace = project.workspace().orElseThrow();
        Function<Variant, List<Problem>> check = workspace.checker();
        List<Optional<String>> chosen =
                ScenarioNames.all(whole).stream().filter(this::isTicked).toList();
        if (chosen.isEmpty()) {
            dialogs.showProblems(
                    Messages.get("scenario.failed"), List.of(Problem.error(Messages.get("scenario.noneTicked"))));
            return;
        }
        running.set(true);
        canceller = jobs.start(new Job<>(
                Messages.count("scenario.running", chosen.size()),
                Job.Kind.CANCELLABLE,
                progress -> ScenarioRun.ofAll(whole, chosen, check, Simulation::of, Cases.onAllCores(progress)),
                done -> {
                    running.set(false);
                    if (project.workspace().equals(Optional.of(workspace))) {
                        done.stream()
                                .filter(this::stillExists)
                                .forEach(run -> run.results().ifPresent(own -> results.keep(run.scenario(), own)));
                        runs.set(done);
                        onDone.run();
                    }
                },
                failure -> {
                    running.set(false);
                    if (!(failure instanceof CancellationException)) {
                        dialogs.showFailure(Messages.get("scenario.failed"), failure);
                    }
                }));
    }

    private boolean stillExists(ScenarioRun run) {
        return run.scenario()
                .map(project.whole().getValue().all(Table.SCENARIOS)::has)
                .orElse(true);
    }

    /** Choosing a row goes to its scenario, and to the place and time of its lowest pressure. */
    ResultTable<ScenarioRun> table(Selection selection, Clock clock) {
        Units units = Units.of(project.model().getValue().options());
        Map<Optional<String>, String> verdicts =
                runs.get().stream().collect(Collectors.toMap(ScenarioRun::scenario, this::verdict));
        List<ResultColumn<ScenarioRun>> columns = List.of(
                ResultColumn.text(heading("scenario"), run -> ScenarioNames.plain(run.scenario())),
                ResultColumn.number(heading("lowest"), units.unit(Dimension.PRESSURE), 2, ScenarioRun::lowestPressure),
                ResultColumn.text(heading("where"), ScenarioBatch::whereAndWhen),
                ResultColumn.number(heading("asked"), units.unit(Dimension.VOLUME), 0, ScenarioRun::asked),
                ResultColumn.number(heading("delivered"), units.unit(Dimension.SHARE), 2, ScenarioRun::shareDelivered),
                ResultColumn.number(heading("energy"), Unit.KILOWATT_HOUR, 0, ScenarioRun::energy),
                ResultColumn.number(heading("cost"), Unit.NONE, 2, ScenarioRun::costPerDay),
                ResultColumn.count(heading("warnings"), ScenarioRun::warnings),
                ResultColumn.text(heading("verdict"), run -> verdicts.getOrDefault(run.scenario(), "")));
        return ResultTable.of(Messages.get("scenario.summary"), columns, runs.get())
                .whenChosen(run -> {
                    if (stillExists(run)) {
                        project.activate(run.scenario().orElse(null));
                        run.lowest()
                                .filter(lowest ->
                                        project.model().getValue().nodes().has(lowest.node()))
                                .ifPresent(lowest -> {
                                    selection.set(List.of(ElementId.node(lowest.node())));
                                    clock.set(lowest.time());
                                });
                    }
                });
    }

    private static String whereAndWhen(ScenarioRun run) {
        return run.lowest()
                .flatMap(lowest -> run.results()
                        .map(own -> lowest.node() + ", "
                                + TimeOfDay.withDay(Situation.of(own.model(), own, lowest.time()))))
                .orElse("");
    }

    private static String heading(String key) {
        return Messages.get("scenario.column." + key);
    }

    private String verdict(ScenarioRun run) {
        Model present = Variant.orBase(
                        project.whole().getValue(), run.scenario().orElse(null))
                .model();
        if (!stillExists(run)
                || run.results()
                        .filter(results -> !results.model().equals(present))
                        .isPresent()) {
            return Messages.get("scenario.stale");
        }
        return run.problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .map(Terms::line)
                .orElse(Messages.get("scenario.solved"));
    }
}
