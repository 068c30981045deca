package org.waterloop.hydraulics.law;

/** The natural logarithm of a positive number to eleven decimals, by a table and a short series. */
final class FastLogarithm {
    private static final int BITS = 9;
    private static final int SHIFT = 52 - BITS;
    private static final long REST = (1L << SHIFT) - 1;
    private static final double OF_TWO = 0.6931471805599453;

    /** In pairs: the logarithm of the leading bits, and what one unit of the remaining bits is relative to them. */
    private static final double[] OF_LEADING_BITS = new double[2 << BITS];

    static {
        for (int index = 0; index < 1 << BITS; index++) {
            double leading = 1 + (double) index / (1 << BITS);
            OF_LEADING_BITS[2 * index] = StrictMath.log(leading);
            OF_LEADING_BITS[2 * index + 1] = 0x1p-52 / leading;
        }
    }

    private FastLogarithm() {}

    static double of(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int index = 2 * ((int) (bits >>> SHIFT) & ((1 << BITS) - 1));
        double rest = (double) (bits & REST) * OF_LEADING_BITS[index + 1];
        return ((int) (bits >>> 52) - 1023) * OF_TWO
                + OF_LEADING_BITS[index]
                + rest * (1 - rest * (0.5 - rest * (1.0 / 3)));
    }
}
