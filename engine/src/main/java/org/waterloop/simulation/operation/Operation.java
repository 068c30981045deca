package org.waterloop.simulation.operation;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.Solution;
import org.waterloop.model.Action;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Pump;
import org.waterloop.model.Schedule;
import org.waterloop.model.Table;

/** Operates a network through time: sets up each step, solves it, and finds how long its solution lasts. */
public final class Operation {
    /** In a sequence of situations, rules that undo each other's work get this many solutions. */
    private static final int MOST_RULE_ROUNDS = 12;

    private final Hydraulics hydraulics;
    private final Network network;
    private final Timing timing;
    private final Demands demands;
    private final Storage storage;
    private final Controls controls;
    private final Rules rules;
    private final Switchboard switchboard;
    private final Situations situations;
    private final int[] patternedPumps;
    private final double[] asked;
    private final Map<Integer, Double> ownDemands = new HashMap<>();
    private final BitSet stoppedInflows = new BitSet();
    private final @Nullable TankSteps tankSteps;
    private long time;
    private long askedAt = -1;
    private long unsolvedAt = -1;

    public Operation(Hydraulics hydraulics, Timing timing, Demands demands) {
        this.hydraulics = hydraulics;
        this.timing = timing;
        this.demands = demands;
        network = hydraulics.network();
        storage = new Storage(hydraulics);
        controls = new Controls(hydraulics, storage, timing);
        rules = new Rules(hydraulics, storage, timing);
        patternedPumps = IntStream.range(network.pipeCount(), network.linkCount())
                .filter(link -> network.link(link) instanceof Pump pump && pump.speedPattern() != null)
                .toArray();
        asked = new double[network.junctionCount()];
        time = timing.start();
        tankSteps = network.model().options().get(Options.ACCURATE)
                        && !storage.tanks().isEmpty()
                        && !timing.inSequence()
                ? new TankSteps(hydraulics, storage)
                : null;
        switchboard = new Switchboard(network.model());
        situations = new Situations(hydraulics, storage, switchboard);
        followSwitches();
        catchUp();
    }

    /** The situations and time controls before the start have their effect, in their order. */
    private void catchUp() {
        long from = 0;
        while (situations.nextTime() <= time) {
            controls.catchUp(from, situations.nextTime());
            from = situations.nextTime();
            takeSituations();
        }
        controls.catchUp(from, time);
    }

    private void takeSituations() {
        situations.takeNext();
        followSwitches();
    }

    private void followSwitches() {
        controls.use(switchboard.controls());
        rules.use(switchboard.rules());
    }

    /** Before the first solve, puts tanks and links as an earlier run had them at this time. */
    public void resume(Memory memory) {
        new Resumption(hydraulics, storage, switchboard).restore(memory, timing.patternIndex(time));
    }

    public Switchboard switchboard() {
        return switchboard;
    }

    /** Switches a control set or a rule now, as a situation would. */
    public void flip(NewValue value) {
        switchboard.take(value);
        followSwitches();
    }

    public long time() {
        return time;
    }

    public Hydraulics hydraulics() {
        return hydraulics;
    }

    public Storage storage() {
        return storage;
    }

    /** Takes an action now, as a control would. */
    public void take(Action action) {
        Command.of(action, network).carryOut(hydraulics, storage);
    }

    /** Gives a junction a demand in the place of its categories; null gives them back. */
    public void setDemand(int junction, @Nullable Double demand) {
        if (demand == null) {
            ownDemands.remove(junction);
            askedAt = -1;
        } else {
            ownDemands.put(junction, demand);
        }
    }

    /** From now on the junction takes in no water through a negative demand. */
    public void stopInflow(int junction) {
        stoppedInflows.set(junction);
    }

    /** Lets the present time have its effect on the links. This is enough for a step whose solution nothing depends on. */
    public void prepare() {
        for (int link : patternedPumps) {
            if (situations.hasTakenOver(link)) {
                continue;
            }
            double speed = network.model()
                    .all(Table.PATTERNS)
                    .get(Objects.requireNonNull(((Pump) network.link(link)).speedPattern()))
                    .at(timing.patternIndex(time));
            hydraulics.command(link, speed > 0 ? LinkStatus.OPEN : LinkStatus.CLOSED, speed);
        }
        controls.actBeforeSolving(timing.modelTime(time), !timing.inSequence() || time == timing.start());
    }

    /** Solves the network at the present time. */
    public Solution solve() {
        long patternIndex = timing.patternIndex(time);
        if (askedAt < 0 || !demands.areSameAt(askedAt, time)) {
            demands.at(time, asked);
            askedAt = time;
        }
        ownDemands.forEach((junction, demand) -> asked[junction] = demand);
        for (int node = stoppedInflows.nextSetBit(0); node >= 0; node = stoppedInflows.nextSetBit(node + 1)) {
            asked[node] = Math.max(0, asked[node]);
        }
        prepare();
        Solution solution = solveWithControls(patternIndex);
        // No time passes in a sequence, so there the rules answer to each solution.
        for (int round = 0;
                timing.inSequence() && round < MOST_RULE_ROUNDS && rules.act(timing.start(), timing.start());
                round++) {
            solution = solveWithControls(patternIndex);
        }
        return noted(solution);
    }

    private Solution noted(Solution solution) {
        if (unsolvedAt < 0 && solution.outcome() == Solution.Outcome.UNSOLVED) {
            unsolvedAt = time;
        }
        return solution;
    }

    /** The first time at which a solve failed, be it for the start of a step or for the flows during it. */
    public Optional<Duration> unsolvedAt() {
        return unsolvedAt < 0 ? Optional.empty() : Optional.of(Duration.ofSeconds(unsolvedAt));
    }

    /** Whether every solve so far succeeded. */
    public boolean isSolved() {
        return unsolvedAt < 0;
    }

    private Solution solveWithControls(long patternIndex) {
        storage.impose(patternIndex);
        Solution solution = hydraulics.solve(asked, () -> {
            boolean changed = controls.actOnSolution();
            if (changed) {
                storage.impose(patternIndex);
            }
            return changed;
        });
        storage.readFlows();
        return solution;
    }

    /** Links that controls kept switching to and fro in the last solve. */
    public List<Integer> contestedLinks() {
        return controls.contested();
    }

    /**
     * The length of the next step, as far as is known before rules are tried. In an accurate run with tanks the network is
     * solved again for the flows that hold during the step, and that solution is handed over.
     */
    public long chooseStep(Consumer<Solution> solvedAgain) {
        if (tankSteps == null) {
            return longestStep();
        }
        TankSteps.Step step = tankSteps.choose(this::longestStep);
        solvedAgain.accept(noted(step.solution()));
        return step.seconds();
    }

    private long longestStep() {
        long untilSituation = situations.nextTime() - time;
        if (timing.inSequence()) {
            return Math.min(untilSituation, Schedule.SEQUENCE_STEP);
        }
        long step = timing.longestStep(time, Math.min(untilSituation, situations.stepOr(timing.hydraulicStep())));
        return controls.limit(timing.modelTime(time), storage.limit(demands.limit(time, step)));
    }

    /** Goes on to the next step, which is cut short at the time given, and solves it. */
    public Solution stepTowards(long until) {
        advance(Math.min(chooseStep(again -> {}), until - time));
        return solve();
    }

    /** Moves the clock and the tanks on by at most a step, and tells how far: a rule that acts ends the step early. */
    public long advance(long step) {
        long begin = time;
        boolean acted = false;
        while (time < begin + step && !acted) {
            long before = timing.modelTime(time);
            boolean ruled = !rules.isEmpty() && !timing.inSequence();
            long part = Math.min(begin + step - time, ruled ? timing.ruleStep() - before % timing.ruleStep() : step);
            if (!timing.inSequence()) {
                storage.advance(part);
            }
            time += part;
            if (timing.cycles() > 1 && timing.modelTime(time) == 0) {
                controls.endCycle();
            }
            if (situations.nextTime() <= time) {
                takeSituations();
            }
            acted = !rules.isEmpty() && !timing.inSequence() && rules.act(before, before + part);
        }
        return time - begin;
    }
}
