package org.waterloop.hydraulics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waterloop.model.Options;

/**
 * Finds the flows, heads and states that fit together. The quick way changes states while it iterates, on EPANET's
 * schedule. When that does not come to rest, the careful way solves each set of states to the end before it changes one.
 */
final class SteadyStateSolver {
    private static final double DAMPING = 0.6;
    /** Deliveries that still move after this many iterations may be swinging between all and nothing. */
    private static final int FREE_DEMAND_ITERATIONS = 6;

    /** The quick way hardly ever succeeds later than this, whatever number of trials is allowed. */
    private static final int LONGEST_QUICK_WAY = 60;

    private static final int CAREFUL_ITERATIONS = 300;
    /** After changing this often in one solve, a link is taken to have no state that fits. */
    private static final int MOST_CHANGES = 6;

    private static final int MOST_NAMED = 10;

    private final State state;
    private final Fold fold;
    private final Newton newton;
    private final Convergence convergence;
    private final Statuses statuses;
    private final Shortages shortages;
    private final int trials;
    private final int extraTrials;
    private final int checkInterval;
    private final int checkLimit;
    private final double dampingLimit;
    private List<Double> changes = new ArrayList<>();

    SteadyStateSolver(
            State state, Fold fold, Newton newton, Convergence convergence, Statuses statuses, Shortages shortages) {
        this.fold = fold;
        this.state = state;
        this.newton = newton;
        this.convergence = convergence;
        this.statuses = statuses;
        this.shortages = shortages;
        Options options = state.network.model().options();
        trials = Math.min(options.get(Options.TRIALS), LONGEST_QUICK_WAY);
        extraTrials = options.get(Options.EXTRA_TRIALS);
        checkInterval = options.get(Options.CHECK_INTERVAL);
        checkLimit = options.get(Options.CHECK_LIMIT);
        dampingLimit = options.get(Options.DAMPING_LIMIT);
    }

    /** The controls are asked at each solution, and answer whether they changed a link; they must stop doing so. */
    Solution solve(BooleanSupplier controls) {
        changes = new ArrayList<>();
        statuses.begin();
        fold.begin(newton.warm);
        boolean solved = solveQuickly(controls);
        newton.warm = true;
        return solved ? new Solution(Solution.Outcome.SOLVED, changes, List.of(), -1) : solveCarefully(controls);
    }

    private boolean iterate(double relaxation, boolean cautious) {
        boolean stepped = newton.iterate(relaxation, cautious);
        changes.add(stepped ? convergence.relativeChange() : Double.NaN);
        return stepped;
    }

    private boolean solveQuickly(BooleanSupplier controls) {
        int nextCheck = checkInterval;
        boolean damped = false;
        for (int iteration = 1; iteration <= trials; iteration++) {
            if (!iterate(damped ? DAMPING : 1, iteration > FREE_DEMAND_ITERATIONS)) {
                return false;
            }
            damped = dampingLimit > 0 && convergence.relativeChange() <= dampingLimit;
            boolean changed = (dampingLimit == 0 || damped) && statuses.checkPressureValves();
            if (convergence.isNear()) {
                changed |= dampingLimit > 0 && !damped && statuses.checkPressureValves();
                changed |= statuses.checkOthers(true);
                if (!changed && !shortages.relieve() && convergence.isSettled() && !controls.getAsBoolean()) {
                    return true;
                }
                damped = false;
                nextCheck = iteration + checkInterval;
            } else if (iteration <= checkLimit && iteration == nextCheck) {
                statuses.checkOthers(false);
                nextCheck += checkInterval;
            }
        }
        return false;
    }

    private Solution solveCarefully(BooleanSupplier controls) {
        fold.open();
        Map<Integer, Integer> changeCounts = new HashMap<>();
        List<Integer> held = new ArrayList<>();
        while (true) {
            boolean settled = settle(CAREFUL_ITERATIONS);
            int[] restless = statuses.restless();
            if (restless.length > 0) {
                int link = Arrays.stream(restless)
                        .boxed()
                        .min(Comparator.comparing(each -> changeCounts.getOrDefault(each, 0)))
                        .orElseThrow();
                LinkState wanted = statuses.wanted(link, true);
                if (changeCounts.merge(link, 1, Integer::sum) > MOST_CHANGES) {
                    statuses.holdSafely(link, wanted);
                    held.add(link);
                } else {
                    statuses.apply(link, wanted);
                }
            } else if ((settled || !statuses.closeFloatValves(held))
                    && !shortages.relieve()
                    && !(settled && controls.getAsBoolean())) {
                boolean solved = settled || settle(extraTrials);
                return solved
                        ? new Solution(
                                held.isEmpty() ? Solution.Outcome.SOLVED : Solution.Outcome.HELD, changes, held, -1)
                        : failure();
            }
        }
    }

    /** Iterates with all states held. Steps are shortened while they swing back and forth instead of shrinking. */
    private boolean settle(int iterations) {
        double relaxation = 1;
        double longest = 1;
        double before = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < iterations; iteration++) {
            if (!iterate(relaxation, true)) {
                return false;
            }
            if (convergence.isNear() && convergence.isSettled()) {
                return true;
            }
            double change = newton.movement.change;
            boolean shrinking = change < 0.99 * before;
            longest = shrinking ? longest : Math.max(0.25, 0.95 * longest);
            relaxation = shrinking ? Math.min(longest, 1.2 * relaxation) : Math.max(0.02, relaxation / 2);
            before = change;
        }
        return false;
    }

    private Solution failure() {
        List<Integer> faulty = new ArrayList<>();
        for (int link = convergence.unsettledLink(0); link >= 0; link = convergence.unsettledLink(link + 1)) {
            faulty.add(link);
        }
        if (faulty.isEmpty()) {
            IntStream.range(0, state.flow.length)
                    .boxed()
                    .max(Comparator.comparingDouble(link -> Math.abs(state.flow[link] - newton.previousFlow[link])))
                    .ifPresent(faulty::add);
        }
        faulty.sort(Comparator.comparingDouble(convergence::headError).reversed());
        return new Solution(
                Solution.Outcome.UNSOLVED,
                changes,
                faulty.subList(0, Math.min(faulty.size(), MOST_NAMED)),
                convergence.unsettledNode());
    }
}
