package org.waterloop.hydraulics.law;

/**
 * Raises to one fixed power, to eleven digits or more, many times faster than {@code Math.pow}: the binary exponent and
 * the leading bits are looked up, and a short series does the rest.
 */
final class FastPower {
    private static final int BITS = 9;
    private static final int SHIFT = 52 - BITS;
    private static final long REST = (1L << SHIFT) - 1;

    private final double[] ofExponent = new double[2048];
    /** In pairs: the power of the leading bits, and what one unit of the remaining bits is relative to them. */
    private final double[] ofLeadingBits = new double[2 << BITS];

    private final double first;
    private final double second;
    private final double third;

    /** Zero gives zero, whatever the power. */
    FastPower(double power) {
        // Two thousand exact powers would hold up every start; a product of a few dozen factors is as good.
        double ofTwo = StrictMath.pow(2, power);
        for (int exponent = 1; exponent < ofExponent.length; exponent++) {
            ofExponent[exponent] = exponent % 32 == 1
                    ? StrictMath.pow(Math.scalb(1.0, exponent - 1023), power)
                    : ofExponent[exponent - 1] * ofTwo;
        }
        for (int index = 0; index < 1 << BITS; index++) {
            double leading = 1 + (double) index / (1 << BITS);
            ofLeadingBits[2 * index] = StrictMath.pow(leading, power);
            ofLeadingBits[2 * index + 1] = 0x1p-52 / leading;
        }
        first = power;
        second = first * (power - 1) / 2;
        third = second * (power - 2) / 3;
    }

    /** The power of the size of the value; its sign is ignored. */
    double of(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int index = 2 * ((int) (bits >>> SHIFT) & ((1 << BITS) - 1));
        double rest = (double) (bits & REST) * ofLeadingBits[index + 1];
        return ofExponent[(int) (bits >>> 52) & 2047]
                * ofLeadingBits[index]
                * (1 + rest * (first + rest * (second + rest * third)));
    }
}
