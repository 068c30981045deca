package org.waterloop.formats.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Decimal numbers as people write them, in any locale. */
public final class Numbers {
    /** What {@link #format} gives for a value that is no number. No file holds it. */
    public static final String UNWRITABLE = "\uffff";

    /** Enough to keep twelve through a change of units, and few enough to hide the rounding of that change. */
    private static final int DIGITS = 14;

    /** Up to these, both the digits and the power of ten are exact doubles, so one operation rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Numbers() {}

    /** Reads digits with a decimal point or comma and an exponent. All else gives NaN, as does an overflow. */
    public static double parse(String word) {
        int length = word.length();
        char first = length == 0 ? ' ' : word.charAt(0);
        boolean negative = first == '-' || first == '−';
        int start = negative || first == '+' ? 1 : 0;
        long digits = 0;
        int count = 0;
        int point = -1;
        int at = start;
        for (; at < length; at++) {
            char sign = word.charAt(at);
            if (sign >= '0' && sign <= '9') {
                digits = 10 * digits + (sign - '0');
                count++;
            } else if (point < 0 && (sign == '.' || (sign == ',' && isDigit(word, at + 1)))) {
                point = count;
            } else {
                break;
            }
        }
        if (count == 0 || (at < length && !isExponent(word, at))) {
            return Double.NaN;
        }
        double size = at == length && count <= EXACT_DIGITS
                ? (double) digits / POWERS[point < 0 ? 0 : count - point]
                : Double.parseDouble(word.substring(start).replace(',', '.'));
        if (Double.isInfinite(size)) {
            return Double.NaN;
        }
        return negative && size != 0 ? -size : size;
    }

    private static boolean isDigit(String word, int at) {
        return at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9';
    }

    private static boolean isExponent(String word, int at) {
        boolean signed = word.startsWith("-", at + 1) || word.startsWith("+", at + 1);
        return (word.charAt(at) == 'e' || word.charAt(at) == 'E') && isDigits(word.substring(at + (signed ? 2 : 1)));
    }

    public static boolean isNumber(String word) {
        return !Double.isNaN(parse(word));
    }

    public static boolean isDigits(String word) {
        int at = 0;
        while (isDigit(word, at)) {
            at++;
        }
        return at > 0 && at == word.length();
    }

    /** Whether the point or comma at an index of a number could also be there to mark thousands, as in 1,250. */
    public static boolean mayMarkThousands(String number, int at) {
        int start = isDigit(number, 0) ? 0 : 1;
        return number.length() == at + 4
                && at > start
                && at <= start + 3
                && number.charAt(start) != '0'
                && isDigits(number.substring(at + 1));
    }

    /** With a decimal point, and no more digits than it needs. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return UNWRITABLE;
        }
        if (value == Math.rint(value) && Math.abs(value) < POWERS[DIGITS]) {
            return Long.toString((long) value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(DIGITS)).stripTrailingZeros();
        return Math.abs(value) >= 1e-7 && Math.abs(value) < 1e15 ? rounded.toPlainString() : rounded.toString();
    }

    /** Leaves out the last digits of a difference, which come from rounding its larger terms. */
    public static String formatDifference(double value, double base) {
        double size = Math.max(Math.abs(value), Math.abs(base));
        if (!Double.isFinite(value - base) || size == 0) {
            return format(value - base);
        }
        int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(size));
        return format(BigDecimal.valueOf(value - base)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue());
    }
}
