package org.waterloop.quality;

/**
 * How a reaction in the water itself depends on the concentration.
 *
 * @param order negative for Michaelis-Menten kinetics, where the limit is the half-saturation constant
 * @param limit the concentration at which growth or decay stops; 0 for none
 */
record BulkKinetics(double order, double limit) {
    private static final double NEAR_ZERO = 1e-6;

    boolean isProportional() {
        return order == 1 && limit == 0;
    }

    /** The change in concentration in one explicit step, which stops at the limit. */
    double change(double coefficient, double concentration, double seconds) {
        double change = rate(coefficient, concentration) * seconds;
        return order > 0 && limit != 0 && Math.abs(change) > Math.abs(limit - concentration)
                ? limit - concentration
                : change;
    }

    /** Whether a change takes all that there is to take, which from the first order on no finite time can. */
    boolean exhausts(double change, double concentration) {
        return order >= 1
                && change != 0
                && (change <= -concentration || (limit != 0 && change == limit - concentration));
    }

    /** The change in concentration per second. */
    double rate(double coefficient, double concentration) {
        if (order == 0 || coefficient == 0) {
            return coefficient;
        }
        double sign = Math.signum(coefficient);
        if (order < 0) {
            double saturation = limit + sign * concentration;
            return coefficient
                    * Math.max(0, concentration / (Math.abs(saturation) < NEAR_ZERO ? NEAR_ZERO : saturation));
        }
        if (limit == 0) {
            return coefficient * (order == 1 ? concentration : Math.pow(concentration, order));
        }
        double potential = Math.max(0, sign * (limit - concentration));
        return coefficient
                * potential
                * (order == 1
                        ? 1
                        : Math.pow(order < 1 ? Math.max(concentration, NEAR_ZERO) : concentration, order - 1));
    }
}
