package org.waterloop.study.calibration;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** How far the unknowns of a fit can be from the truth, by the slopes at its minimum. */
final class Certainty {
    /** With a larger standard error, the 95 % interval covers half of all that was plausible beforehand. */
    private static final double LARGEST_ERROR = 0.25;

    private final double variance;
    private final DMatrixRMaj information;
    private final DMatrixRMaj covariance;

    /** The agreement is that of the model at the position. */
    Certainty(LeastSquares.Position position, Agreement agreement) {
        int unknowns = position.point().getNumRows();
        int spare = Math.max(1, position.errors().getNumRows() - unknowns);
        variance = Math.max(1, position.squares() / spare * repetition(agreement));
        information = position.information();
        CommonOps_DDRM.divide(information, variance);
        covariance = CommonOps_DDRM.add(information, CommonOps_DDRM.identity(unknowns), null);
        if (!CommonOps_DDRM.invertSPD(covariance, covariance)) {
            CommonOps_DDRM.setIdentity(covariance);
        }
    }

    /**
     * How many measurements it takes to tell as much as an independent one. A logger that is read every minute, or hangs
     * at the wrong height, repeats its error; the correlation of each error with the next shows how much.
     */
    private static double repetition(Agreement agreement) {
        double products = 0;
        double squares = 0;
        for (Gauge gauge : agreement.gauges()) {
            double last = 0;
            for (Agreement.Pair pair : agreement.pairs(gauge)) {
                double error = Double.isNaN(pair.error()) ? 0 : pair.weightedError();
                products += error * last;
                squares += error * error;
                last = error;
            }
        }
        return products <= 0 ? 1 : (squares + products) / (squares - products);
    }

    /** Of one weighted error: 1 if the errors are as small and as independent as their uncertainties claim, or more. */
    double variance() {
        return variance;
    }

    double standardError(int unknown) {
        return Math.sqrt(covariance.get(unknown, unknown));
    }

    boolean isDetermined(int unknown) {
        return standardError(unknown) < LARGEST_ERROR;
    }

    /** Whether it would be determined if all others were known. */
    boolean isFelt(int unknown) {
        return errorAlone(unknown) < LARGEST_ERROR;
    }

    /** Whether the measurements tell less of it than was known without them. */
    boolean isHardlyFelt(int unknown) {
        return information.get(unknown, unknown) < 1;
    }

    private double errorAlone(int unknown) {
        return 1 / Math.sqrt(information.get(unknown, unknown) + 1);
    }

    double correlation(int one, int other) {
        return covariance.get(one, other) / (standardError(one) * standardError(other));
    }

    /** The unknown that is most strongly correlated with this one. */
    Optional<Integer> closestTo(int unknown) {
        return IntStream.range(0, covariance.getNumRows())
                .filter(other -> other != unknown)
                .boxed()
                .max(Comparator.comparingDouble(other -> Math.abs(correlation(unknown, other))));
    }
}
