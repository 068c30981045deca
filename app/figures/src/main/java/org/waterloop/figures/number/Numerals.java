package org.waterloop.figures.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Writes and reads numbers in one locale, in Latin digits. NaN is written as nothing. */
public final class Numerals {
    private static final MathContext WITHOUT_NOISE = new MathContext(11);
    private static final char ARABIC_POINT = 0x66B;

    private final Locale locale;
    private final char separator;

    public Numerals(Locale locale) {
        this.locale = withLatinDigits(locale);
        separator = DecimalFormatSymbols.getInstance(this.locale).getDecimalSeparator();
    }

    /** Other digits come with their own decimal sign, which would not suit Latin ones. */
    private static Locale withLatinDigits(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getZeroDigit() == '0' ? locale : Locale.ROOT;
    }

    public static Numerals ofUser() {
        return new Numerals(Locale.getDefault(Locale.Category.FORMAT));
    }

    /** For pasted cells, which show together whether their 1,250 has a decimal comma; else the user's locale decides. */
    public static Numerals suiting(List<String> cells) {
        Numerals point = new Numerals(Locale.ROOT);
        Numerals comma = new Numerals(Locale.GERMANY);
        // Each refuses the other's separator only where it may stand for thousands.
        boolean commas = cells.stream()
                .anyMatch(cell -> cell.contains(",") && point.parse(cell).isPresent());
        boolean points = cells.stream()
                .anyMatch(cell -> cell.contains(".") && comma.parse(cell).isPresent());
        return commas == points ? ofUser() : commas ? comma : point;
    }

    /** All digits that mean something, without those that a change of units leaves behind. */
    public String exact(double value) {
        return Double.isFinite(value) ? local(new BigDecimal(value, WITHOUT_NOISE).stripTrailingZeros()) : "";
    }

    public String fixed(double value, int decimals) {
        return Double.isFinite(value) ? local(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP)) : "";
    }

    /** With thousands separators, so only to be looked at: {@link #parse} does not take it. */
    public String grouped(double value, int decimals) {
        return Double.isFinite(value) ? String.format(locale, "%,." + decimals + "f", value) : "";
    }

    public String count(long count) {
        return String.format(locale, "%,d", count);
    }

    /** For a difference: with a plus sign, unless it rounds to zero. */
    public String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return value > 0 && !text.equals(fixed(0, decimals)) ? "+" + text : text;
    }

    /** The decimals that all these numbers need to be written exactly. */
    public static int decimalsOf(List<Double> values) {
        return values.stream()
                .mapToInt(value -> Math.max(
                        0,
                        new BigDecimal(value, WITHOUT_NOISE)
                                .stripTrailingZeros()
                                .scale()))
                .max()
                .orElse(0);
    }

    /**
     * Takes a point as well as a comma for the decimal separator, since keypads differ. The one that is not the
     * locale's is refused where it may stand for thousands, as in 1,500.
     */
    public OptionalDouble parse(String keyed) {
        String typed = inLatinDigits(keyed);
        String text = typed.strip().replace(separator, '.').replace('−', '-');
        boolean maybeThousands = typed.indexOf(separator) < 0 && text.matches("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
        if (maybeThousands || !text.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?")) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private static String inLatinDigits(String text) {
        StringBuilder latin = new StringBuilder();
        text.replace(ARABIC_POINT, '.')
                .chars()
                .forEach(sign ->
                        latin.append((char) (Character.isDigit(sign) ? '0' + Character.digit(sign, 10) : sign)));
        return latin.toString();
    }

    private String local(BigDecimal number) {
        return number.toPlainString().replace('.', separator);
    }
}
