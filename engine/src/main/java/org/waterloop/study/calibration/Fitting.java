package org.waterloop.study.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.waterloop.model.Problem;
import org.waterloop.study.calibration.Estimate.Standing;
import org.waterloop.study.calibration.LeastSquares.Minimum;

/** One fit: first of all groups, and then again without those that the measurements turn out not to tell. */
final class Fitting {
    /** Standard errors on either side, for 95 %. */
    private static final double INTERVAL = 1.96;

    private static final double STRONG_CORRELATION = 0.9;

    /** Where several groups can take each other's place, no two of them are strongly correlated. */
    private static final double SOME_CORRELATION = 0.2;

    /** Factors from 0.7 to 1.4, about 2 % apart. */
    private static final double SCAN_REACH = 0.5;

    private static final int SCAN_STEPS = 16;

    private static final double POOR_SCORE = 2;
    private static final MathContext FACTOR_DIGITS = new MathContext(4);

    private final List<Group> groups;
    private final Trials trials;
    private final LeastSquares leastSquares;

    Fitting(List<Group> groups, Trials trials) {
        this.groups = groups;
        this.trials = trials;
        leastSquares =
                new LeastSquares(trials, bounds(groups, trials, Bounds::least), bounds(groups, trials, Bounds::most));
    }

    private static double[] bounds(List<Group> groups, Trials trials, ToDoubleFunction<Bounds> side) {
        return IntStream.range(0, groups.size())
                .mapToDouble(group -> trials.unknown(
                        group, side.applyAsDouble(groups.get(group).bounds())))
                .toArray();
    }

    Fit fit(Agreement before) {
        Minimum free = leastSquares.descend(start(), new BitSet()).orElseThrow();
        DMatrixRMaj point = free.position().point();
        Certainty certainty =
                new Certainty(free.position(), trials.agreementAt(point).orElseThrow());
        IntPredicate mayStay = group -> Math.abs(point.get(group)) < INTERVAL * certainty.standardError(group);
        List<BitSet> candidates = Stream.of(
                        those(mayStay.and(group -> !certainty.isDetermined(group))),
                        those(mayStay.and(group -> !certainty.isFelt(group))),
                        those(certainty::isHardlyFelt))
                .filter(some -> !some.isEmpty())
                .distinct()
                .toList();
        for (BitSet held : candidates) {
            Optional<Minimum> simpler = without(held, free, certainty);
            if (simpler.isPresent()) {
                return conclude(simpler.get(), held, point, certainty, before);
            }
        }
        return conclude(free, new BitSet(), point, certainty, before);
    }

    /**
     * Pumps that follow a tank run in cycles, and a wrong demand puts those out of step with the measured ones. The cost then
     * has many hollows. The deepest is looked for along a common factor on all demand, and by a fit in which the tanks are
     * kept in step.
     */
    private DMatrixRMaj start() {
        DMatrixRMaj unchanged = new DMatrixRMaj(groups.size(), 1);
        if (!trials.maySwitch()) {
            return unchanged;
        }
        List<DMatrixRMaj> candidates = new ArrayList<>(List.of(unchanged));
        BitSet demands = those(group -> groups.get(group).kind() == Group.Kind.DEMAND);
        for (int step = -SCAN_STEPS; step <= SCAN_STEPS && !demands.isEmpty(); step++) {
            DMatrixRMaj point = unchanged.copy();
            double unknown = SCAN_REACH * step / SCAN_STEPS;
            demands.stream().forEach(group -> point.set(group, unknown));
            candidates.add(point);
        }
        DMatrixRMaj scanned = leastSquares.best(candidates);
        return trials.followingTanks()
                .flatMap(residuals -> leastSquares.on(residuals).descend(scanned, new BitSet()))
                .map(inStep ->
                        leastSquares.best(List.of(scanned, inStep.position().point())))
                .orElse(scanned);
    }

    private BitSet those(IntPredicate test) {
        return IntStream.range(0, groups.size()).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** The fit with some groups left as they were, unless that is worse by more than chance explains. */
    private Optional<Minimum> without(BitSet held, Minimum free, Certainty certainty) {
        DMatrixRMaj start = free.position().point().copy();
        held.stream().forEach(group -> start.set(group, 0));
        // Near the 95th percentile of chi-square with that many degrees of freedom.
        double chance = held.cardinality() + 2 * Math.sqrt(2.0 * held.cardinality());
        return leastSquares
                .descend(start, held)
                .filter(found -> found.position().loss() - free.position().loss() <= chance * certainty.variance());
    }

    /** The intervals stand around the point where all groups were free, since leaving one alone does not make it known. */
    private Fit conclude(Minimum minimum, BitSet held, DMatrixRMaj free, Certainty certainty, Agreement before) {
        DMatrixRMaj point = minimum.position().point();
        double[] exact = IntStream.range(0, groups.size())
                .mapToDouble(group -> trials.factor(group, point.get(group)))
                .toArray();
        double[] rounded = IntStream.range(0, groups.size())
                .mapToDouble(group -> rounded(exact[group], groups.get(group).bounds()))
                .toArray();
        // Round factors give readable input files, but the last digit can tip a control.
        Agreement best = trials.agreementAt(point).orElseThrow();
        Optional<Agreement> tidy = trials.agreementWith(group -> rounded[group])
                .filter(found -> found.score() <= 1.01 * Math.max(1, best.score()));
        double[] factors = tidy.isPresent() ? rounded : exact;
        List<Estimate> estimates = IntStream.range(0, groups.size())
                .mapToObj(group -> estimate(
                        group,
                        factors[group],
                        trials.factor(group, free.get(group)),
                        standing(group, point, held, certainty),
                        certainty))
                .toList();
        Agreement after = tidy.orElse(best);
        return new Fit(estimates, before, after, trials.runs(), doubts(minimum, estimates, after));
    }

    private static double rounded(double factor, Bounds bounds) {
        return Math.max(bounds.least(), Math.min(new BigDecimal(factor, FACTOR_DIGITS).doubleValue(), bounds.most()));
    }

    private Standing standing(int group, DMatrixRMaj point, BitSet held, Certainty certainty) {
        Bounds bounds = groups.get(group).bounds();
        if (held.get(group)) {
            return certainty.isFelt(group) ? Standing.NOT_SEPARABLE : Standing.NOT_FELT;
        }
        if (point.get(group) <= trials.unknown(group, bounds.least())
                || point.get(group) >= trials.unknown(group, bounds.most())) {
            return Standing.AT_BOUND;
        }
        return certainty.isDetermined(group) ? Standing.DETERMINED : Standing.POORLY_DETERMINED;
    }

    private Estimate estimate(int group, double factor, double middle, Standing standing, Certainty certainty) {
        double margin = standing == Standing.DETERMINED || standing == Standing.POORLY_DETERMINED
                ? trials.factor(group, INTERVAL * certainty.standardError(group))
                : Double.NaN;
        double worthKnowing = certainty.isDetermined(group) ? STRONG_CORRELATION : SOME_CORRELATION;
        Optional<Integer> partner = certainty
                .closestTo(group)
                .filter(other ->
                        standing != Standing.NOT_FELT && Math.abs(certainty.correlation(group, other)) >= worthKnowing);
        return new Estimate(
                groups.get(group),
                factor,
                Math.min(factor, middle / margin),
                Math.max(factor, middle * margin),
                standing,
                partner.map(groups::get).orElse(null),
                partner.map(other -> certainty.correlation(group, other)).orElse(Double.NaN));
    }

    private List<Problem> doubts(Minimum minimum, List<Estimate> estimates, Agreement after) {
        List<Problem> doubts = new ArrayList<>();
        if (estimates.stream().anyMatch(estimate -> estimate.standing() == Standing.AT_BOUND)) {
            doubts.add(Problem.warning(
                    "a factor at its bound mostly hides another fault, such as a closed valve or a leak"));
        }
        if (!minimum.settled()) {
            doubts.add(
                    Problem.warning(
                            "the fit stopped before it had settled, so better factors may exist; pumps or valves that switch can cause this"));
        }
        if (after.score() > POOR_SCORE) {
            doubts.add(
                    Problem.warning(
                            "the errors that remain are far larger than the uncertainties; check ground levels, closed valves, controls and the direction of flows"));
        }
        if (trials.failures() > 0) {
            doubts.add(Problem.warning(
                    "trial models that could not be solved were passed over: {0} of {1}",
                    trials.failures(), trials.runs()));
        }
        return doubts;
    }
}
