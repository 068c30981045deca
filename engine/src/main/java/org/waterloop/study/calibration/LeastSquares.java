package org.waterloop.study.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Levenberg-Marquardt within bounds. The unknowns are scaled so that anything from -1 to 1 is plausible, and each counts
 * as one more residual. That pull towards zero is too weak to matter where the data speak, and settles what they leave
 * open in favour of the smallest change.
 *
 * <p>A residual beyond three uncertainties counts in proportion to its size, and not to its square (Huber's loss). Else one
 * spike of a logger, or one pump that starts a minute late, would decide the fit.
 */
final class LeastSquares {
    private static final int MOST_ITERATIONS = 40;
    private static final double OUTLIER = 3;
    private static final double DIFFERENCE = 0.01;
    private static final double LONGEST_STEP = 0.5;
    private static final double FIRST_DAMPING = 1e-4;
    private static final double LARGEST_DAMPING = 1e4;

    /** A gain of this share of one residual's variance is a move of a tenth of a standard error. */
    private static final double NEGLIGIBLE = 0.01;

    /** Likewise two standard errors: a fit that is stuck closer than that to its minimum is as good as there. */
    private static final double SETTLED = 4;

    private final Residuals residuals;
    private final double[] least;
    private final double[] most;

    /** The weighted errors at several points at once; empty for a point where there are none to be had. */
    @FunctionalInterface
    interface Residuals {
        List<Optional<DMatrixRMaj>> at(List<DMatrixRMaj> points);
    }

    /**
     * A point, with its residuals and their slopes. The rows of outliers are scaled down to the weight that they have.
     *
     * @param loss of the residuals alone
     */
    record Position(DMatrixRMaj point, double loss, DMatrixRMaj errors, DMatrixRMaj jacobian) {

        double squares() {
            return CommonOps_DDRM.dot(errors, errors);
        }

        double cost() {
            return loss + CommonOps_DDRM.dot(point, point);
        }

        /** The Jacobian's transpose times itself. */
        DMatrixRMaj information() {
            return CommonOps_DDRM.multTransA(jacobian, jacobian, null);
        }
    }

    /** Where a descent ended, and whether the slopes there promise no gain that matters. */
    record Minimum(Position position, boolean settled) {}

    LeastSquares(Residuals residuals, double[] least, double[] most) {
        this.residuals = residuals;
        this.least = least.clone();
        this.most = most.clone();
    }

    /** Descends from a point, with some unknowns held where they are. Empty if the point has no residuals. */
    Optional<Minimum> descend(DMatrixRMaj start, BitSet held) {
        return residuals.at(List.of(start)).get(0).map(errors -> descend(position(start, errors, held), held));
    }

    private Minimum descend(Position start, BitSet held) {
        Position now = start;
        double damping = FIRST_DAMPING;
        for (int iteration = 0; iteration < MOST_ITERATIONS && damping <= LARGEST_DAMPING; ) {
            double negligible = NEGLIGIBLE * variance(now);
            if (promisedGain(now, held) < negligible) {
                break;
            }
            DMatrixRMaj point = within(now.point(), step(now, held, damping));
            Optional<DMatrixRMaj> errors = residuals.at(List.of(point)).get(0);
            if (errors.isPresent() && now.cost() - cost(point, errors.get()) > negligible / 2) {
                now = position(point, errors.get(), held);
                damping /= 10;
                iteration++;
            } else {
                damping = Math.max(10 * damping, FIRST_DAMPING);
            }
        }
        return new Minimum(now, promisedGain(now, held) < SETTLED * variance(now));
    }

    /** The one with the lowest cost, once they are brought within the bounds. Some must have residuals. */
    DMatrixRMaj best(List<DMatrixRMaj> candidates) {
        List<DMatrixRMaj> points = candidates.stream().map(this::bounded).toList();
        List<Optional<DMatrixRMaj>> errors = residuals.at(points);
        return points.get(IntStream.range(0, points.size())
                .filter(index -> errors.get(index).isPresent())
                .boxed()
                .min(Comparator.comparingDouble(
                        index -> cost(points.get(index), errors.get(index).orElseThrow())))
                .orElseThrow());
    }

    /** The same bounds, for other residuals. */
    LeastSquares on(Residuals others) {
        return new LeastSquares(others, least, most);
    }

    private static double cost(DMatrixRMaj point, DMatrixRMaj errors) {
        return loss(errors) + CommonOps_DDRM.dot(point, point);
    }

    private static double loss(DMatrixRMaj errors) {
        return Arrays.stream(errors.getData())
                .map(Math::abs)
                .map(size -> size <= OUTLIER ? size * size : OUTLIER * (2 * size - OUTLIER))
                .sum();
    }

    private static double variance(Position position) {
        return Math.max(1, position.squares() / position.errors().getNumRows());
    }

    private double promisedGain(Position position, BitSet held) {
        return -CommonOps_DDRM.dot(gradient(position), step(position, held, 0));
    }

    private static DMatrixRMaj gradient(Position position) {
        DMatrixRMaj gradient = position.point().copy();
        CommonOps_DDRM.multAddTransA(position.jacobian(), position.errors(), gradient);
        return gradient;
    }

    /** An unknown at a bound stays there if its slope, or else the step of all together, would take it across. */
    private DMatrixRMaj step(Position position, BitSet held, double damping) {
        DMatrixRMaj information = position.information();
        DMatrixRMaj downhill = gradient(position);
        CommonOps_DDRM.changeSign(downhill);
        BitSet fixed = (BitSet) held.clone();
        fixed.or(blocked(position.point(), downhill));
        while (true) {
            DMatrixRMaj step = solve(information, downhill, fixed, damping);
            BitSet crossing = blocked(position.point(), step);
            if (crossing.isEmpty()) {
                return step;
            }
            fixed.or(crossing);
        }
    }

    private BitSet blocked(DMatrixRMaj point, DMatrixRMaj direction) {
        BitSet blocked = new BitSet();
        for (int unknown = 0; unknown < least.length; unknown++) {
            blocked.set(
                    unknown,
                    (direction.get(unknown) < 0 && point.get(unknown) <= least[unknown])
                            || (direction.get(unknown) > 0 && point.get(unknown) >= most[unknown]));
        }
        return blocked;
    }

    private static DMatrixRMaj solve(DMatrixRMaj information, DMatrixRMaj downhill, BitSet fixed, double damping) {
        int size = downhill.getNumRows();
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        DMatrixRMaj right = new DMatrixRMaj(size, 1);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                matrix.set(row, column, fixed.get(row) || fixed.get(column) ? 0 : information.get(row, column));
            }
            matrix.set(row, row, (matrix.get(row, row) + 1) * (1 + damping));
            right.set(row, fixed.get(row) ? 0 : downhill.get(row));
        }
        DMatrixRMaj step = new DMatrixRMaj(size, 1);
        return CommonOps_DDRM.solveSPD(matrix, right, step) ? step : new DMatrixRMaj(size, 1);
    }

    private DMatrixRMaj within(DMatrixRMaj from, DMatrixRMaj step) {
        double share = Math.min(1, LONGEST_STEP / CommonOps_DDRM.elementMaxAbs(step));
        return bounded(CommonOps_DDRM.add(from, share, step, null));
    }

    private DMatrixRMaj bounded(DMatrixRMaj point) {
        return new DMatrixRMaj(IntStream.range(0, least.length)
                .mapToDouble(unknown -> Math.max(least[unknown], Math.min(point.get(unknown), most[unknown])))
                .toArray());
    }

    private Position position(DMatrixRMaj point, DMatrixRMaj errors, BitSet held) {
        int[] free = IntStream.range(0, least.length)
                .filter(unknown -> !held.get(unknown))
                .toArray();
        List<DMatrixRMaj> neighbours = new ArrayList<>();
        for (int unknown : free) {
            for (double shift : new double[] {DIFFERENCE, -DIFFERENCE}) {
                DMatrixRMaj neighbour = point.copy();
                neighbour.plus(unknown, shift);
                neighbours.add(neighbour);
            }
        }
        List<Optional<DMatrixRMaj>> around = residuals.at(neighbours);
        DMatrixRMaj jacobian = new DMatrixRMaj(errors.getNumRows(), least.length);
        DMatrixRMaj weighted = errors.copy();
        for (int row = 0; row < errors.getNumRows(); row++) {
            double weight = Math.sqrt(OUTLIER / Math.max(OUTLIER, Math.abs(errors.get(row))));
            weighted.times(row, weight);
            for (int index = 0; index < free.length; index++) {
                double forward = valueOf(around.get(2 * index), row) - errors.get(row);
                double backward = errors.get(row) - valueOf(around.get(2 * index + 1), row);
                jacobian.set(row, free[index], weight * change(forward, backward) / DIFFERENCE);
            }
        }
        return new Position(point, loss(errors), weighted, jacobian);
    }

    private static double valueOf(Optional<DMatrixRMaj> errors, int row) {
        return errors.isPresent() ? errors.get().get(row) : Double.NaN;
    }

    /**
     * The mean of the differences on both sides. If they disagree, one has stepped over a jump, such as a pump that now
     * starts just before a measurement. That would pass for a very steep slope, so the smaller one is taken.
     */
    private static double change(double forward, double backward) {
        if (Double.isNaN(forward) || Double.isNaN(backward)) {
            return Double.isFinite(forward) ? forward : Double.isFinite(backward) ? backward : 0;
        }
        double smaller = Math.abs(forward) < Math.abs(backward) ? forward : backward;
        return Math.abs(forward - backward) <= Math.abs(smaller) ? (forward + backward) / 2 : smaller;
    }
}
