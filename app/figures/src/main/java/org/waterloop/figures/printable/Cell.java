package org.waterloop.figures.printable;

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

        @Override
        public String written(Numerals numerals) {
            return decimals == ALL_DECIMALS ? numerals.exact(value) : numerals.fixed(value, decimals);
        }
    }
}
