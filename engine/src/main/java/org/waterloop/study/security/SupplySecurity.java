package org.waterloop.study.security;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Model;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Run;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.operation.Operation;
import org.waterloop.study.Cases;

/** A study of supply security, with its undisturbed run done. It is immutable. See {@link StudyDay} for the model to give it. */
public final class SupplySecurity {
    private final Simulation simulation;
    private final SupplyRule rule;
    private final Undisturbed undisturbed;
    private final Judge judge;

    /** Made when it is first needed, since that takes several runs. */
    private @Nullable Screen screen;

    private boolean screenTried;

    private SupplySecurity(Simulation simulation, SupplyRule rule, Progress progress) {
        this.simulation = simulation;
        this.rule = rule;
        undisturbed = new Undisturbed(simulation, progress);
        judge = new Judge(rule, undisturbed);
    }

    public static SupplySecurity of(Simulation simulation, SupplyRule rule) {
        return of(simulation, rule, Progress.NONE);
    }

    /** The progress is only asked whether to go on. */
    public static SupplySecurity of(Simulation simulation, SupplyRule rule, Progress progress) {
        return new SupplySecurity(simulation, rule, progress);
    }

    public Model model() {
        return simulation.model();
    }

    public SupplyRule rule() {
        return rule;
    }

    public Consequence undisturbed() {
        return judge.judge(Outage.NONE, undisturbed.shortfalls);
    }

    /** The users that have less than the rule's least pressure in undisturbed supply, lowest first. */
    public List<LowPressure> lowPressures() {
        return undisturbed.pressuresBelow(rule.leastPressure());
    }

    /** The user with the lowest pressure in undisturbed supply, if there are users. */
    public Optional<LowPressure> lowestPressure() {
        return undisturbed.pressuresBelow(Double.POSITIVE_INFINITY).stream().findFirst();
    }

    /**
     * Takes out each in turn. Steps for which the undisturbed solution is shown to be enough are not solved. Throws a
     * {@link org.waterloop.model.ProblemException} for an outage of something that the model lacks.
     */
    public List<Consequence> assess(List<Outage> outages, Cases cases) {
        Screen shortcuts = screen();
        if (shortcuts == null) {
            return assessInFull(outages, cases);
        }
        outages.forEach(outage -> outage.requireIn(model()));
        return cases.solveWith(outages, () -> {
            Detours detours = shortcuts.detours();
            return outage -> judge.judge(
                    outage,
                    shortcuts
                            .examine(outage, detours)
                            .map(finding -> run(outage, finding))
                            .orElseGet(() -> run(outage)));
        });
    }

    private synchronized @Nullable Screen screen() {
        if (!screenTried) {
            screen = Screen.of(simulation, undisturbed).orElse(null);
            screenTried = true;
        }
        return screen;
    }

    /** Takes out each in turn, with every step solved. */
    public List<Consequence> assessInFull(List<Outage> outages, Cases cases) {
        outages.forEach(outage -> outage.requireIn(model()));
        return cases.solve(outages, outage -> judge.judge(outage, run(outage)));
    }

    /** Who is affected by one outage, and its run. */
    public Impact impactOf(Outage outage, Progress progress) {
        outage.requireIn(model());
        Run run = simulation.start();
        outage.applyTo(run.operation());
        Shortfalls shortfalls = new Shortfalls(undisturbed.required.length);
        shortfalls.follow(run, simulation.timing());
        Results results = run.finish(progress);
        return new Impact(
                judge.judge(outage, shortfalls), judge.clusters(shortfalls), judge.affected(shortfalls), results);
    }

    private Shortfalls run(Outage outage) {
        return run(outage, step -> true);
    }

    private Shortfalls run(Outage outage, IntPredicate steps) {
        Shortfalls shortfalls = new Shortfalls(undisturbed.required.length);
        Operation operation = simulation.operate();
        outage.applyTo(operation);
        shortfalls.run(operation, simulation.timing(), steps, (time, length) -> {});
        return shortfalls;
    }

    private Shortfalls run(Outage outage, Screen.Finding finding) {
        Shortfalls shortfalls = finding.toSolve().isEmpty()
                ? new Shortfalls(undisturbed.required.length)
                : run(outage, finding.toSolve()::get);
        for (int step = 0; step < undisturbed.stages.size(); step++) {
            if (!finding.toSolve().get(step)) {
                undisturbed.stages.get(step).addTo(shortfalls);
            }
        }
        shortfalls.cutOff.or(finding.cutOff());
        finding.cutOff().stream().forEach(junction -> {
            shortfalls.volume[junction] = undisturbed.required[junction];
            shortfalls.seconds[junction] = undisturbed.seconds();
        });
        return shortfalls;
    }
}
