package org.waterloop.figures.printable;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.waterloop.figures.number.Numerals;

/** One value in a table. A spreadsheet must know a name such as 007 or -A from a number. */
public sealed interface Cell {
    static Cell text(String text) {
        return new Words(text);
    }

    /** NaN gives an empty cell. */
    static Cell number(double value, int decimals) {
        return new Amount(value, decimals);
    }

    /** With all the digits that mean something, as input is shown. */
    static Cell exact(double value) {
        return new Amount(value, Amount.ALL_DECIMALS);
    }

    String written(Numerals numerals);

    /** With a space for each tab, line break or other control character. */
    default String onOneLine(Numerals numerals) {
        char[] text = written(numerals).toCharArray();
        for (int index = 0; index < text.length; index++) {
            text[index] = Character.isISOControl(text[index]) ? ' ' : text[index];
        }
        return new String(text);
    }

    /** Stays text, whatever it looks like. */
    record Words(String text) implements Cell {
        @Override
        public String written(Numerals numerals) {
            return text;
        }
    }

    /** A number in the unit of its heading. */
    record Amount(double value, int decimals) implements Cell {
        private static final int ALL_DECIMALS = -1;

        /** Results are kept as floats, so further digits are noise. */
        private static final MathContext OF_RESULTS = new MathContext(7);

        /** These hide the rounding of a change of units. */
        private static final MathContext OF_INPUT = new MathContext(14);

        /** For a file: the digits that mean something, and never fewer than are shown. The value must be finite. */
        public BigDecimal significant() {
            BigDecimal all = BigDecimal.valueOf(value);
            BigDecimal rounded = all.round(decimals == ALL_DECIMALS ? OF_INPUT : OF_RESULTS);
            return (decimals != ALL_DECIMALS && rounded.scale() < decimals
                            ? all.setScale(decimals, RoundingMode.HALF_UP)
                            : rounded)
                    .stripTrailingZeros();
        }

        @Override
        public String written(Numerals numerals) {
            return decimals == ALL_DECIMALS ? numerals.exact(value) : numerals.fixed(value, decimals);
        }
    }
}
