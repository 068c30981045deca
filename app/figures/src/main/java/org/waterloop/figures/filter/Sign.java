package org.waterloop.figures.filter;

import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** How a value is compared. */
public enum Sign {
    BELOW("<"),
    AT_MOST("<="),
    EQUAL("="),
    UNEQUAL("<>"),
    AT_LEAST(">="),
    ABOVE(">");

    private final String symbol;

    Sign(String symbol) {
        this.symbol = symbol;
    }

    static Sign of(String symbol) {
        return Stream.of(values())
                .filter(sign -> sign.symbol.equals(symbol))
                .findFirst()
                .orElse(UNEQUAL);
    }

    String symbol() {
        return symbol;
    }

    /** Given the outcome of a {@code compare}. */
    public boolean accepts(int order) {
        return switch (this) {
            case BELOW -> order < 0;
            case AT_MOST -> order <= 0;
            case EQUAL -> order == 0;
            case UNEQUAL -> order != 0;
            case AT_LEAST -> order >= 0;
            case ABOVE -> order > 0;
        };
    }

    /** Values count as they are shown, or "diameter = 110" would miss those that were converted. */
    public DoublePredicate against(double limit, int decimals) {
        double shift = Math.pow(10, decimals);
        return value -> !Double.isNaN(value) && accepts((int) Math.signum(Math.round(value * shift) / shift - limit));
    }
}
