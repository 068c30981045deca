package org.waterloop.formats.text;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Writes comma-separated rows that read the same in every locale. */
public final class CsvWriter {
    private static final int DIGITS = 7;
    private static final int MOST_DECIMALS = 15;

    private final Writer out;
    private final StringBuilder row = new StringBuilder();
    private boolean started;

    public CsvWriter(Writer out) {
        this.out = out;
    }

    private StringBuilder cell() {
        row.append(started ? "," : "");
        started = true;
        return row;
    }

    public CsvWriter text(String text) {
        cell().append(field(text));
        return this;
    }

    /** Text as a cell holds it. What a spreadsheet would take for a formula gets an apostrophe in front. */
    public static String field(String text) {
        boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 && !text.matches("-[0-9]+");
        String safe = formula ? "'" + text : text;
        boolean quoted = safe.indexOf(',') >= 0
                || safe.indexOf('"') >= 0
                || safe.indexOf(';') >= 0
                || safe.indexOf('\n') >= 0
                || safe.indexOf('\r') >= 0;
        return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** The name of a constant, in lower case. */
    public CsvWriter word(Enum<?> constant) {
        return text(constant.name().toLowerCase(Locale.ROOT));
    }

    public CsvWriter yesOrNo(boolean value) {
        return text(value ? "yes" : "no");
    }

    public CsvWriter whole(long value) {
        cell().append(value);
        return this;
    }

    /** With just the digits that it has. */
    public CsvWriter number(BigDecimal value) {
        cell().append(value.toPlainString());
        return this;
    }

    /** Seven significant digits, and nothing for a value that is not a number. */
    public CsvWriter number(double value) {
        StringBuilder cell = cell();
        double size = Math.abs(value);
        if (value == 0) {
            cell.append('0');
        } else if (size >= 1e-8 && size < 1e15) {
            appendPlain(cell, value);
        } else if (Double.isFinite(value)) {
            cell.append(new BigDecimal(value, new MathContext(DIGITS)).stripTrailingZeros());
        }
        return this;
    }

    /** By hand, since a formatter would take most of the time of a large run. */
    private static void appendPlain(StringBuilder cell, double value) {
        double scaled = Math.abs(value);
        int decimals = 0;
        for (; scaled < 1e6 && decimals < MOST_DECIMALS; decimals++) {
            scaled *= 10;
        }
        long digits = Math.round(scaled);
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        String text = Long.toString(digits);
        int whole = text.length() - decimals;
        cell.append(value < 0 ? "-" : "");
        if (whole <= 0) {
            cell.append("0.").append("0".repeat(-whole)).append(text);
        } else {
            cell.append(text, 0, whole).append(decimals > 0 ? "." : "").append(text, whole, text.length());
        }
    }

    public void endRow() throws IOException {
        out.append(row.append('\n'));
        row.setLength(0);
        started = false;
    }

    public void row(List<String> texts) throws IOException {
        texts.forEach(this::text);
        endRow();
    }
}
