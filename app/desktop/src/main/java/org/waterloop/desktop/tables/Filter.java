package org.waterloop.desktop.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * Reads what is typed in the filter box: conditions such as {@code pressure > 30}, joined by "and". A condition
 * without a sign looks for its text in the names.
 */
final class Filter {
    private static final Pattern COMPARISON = Pattern.compile("(.*?)\\s*(<=|>=|<>|!=|=|<|>)\\s*(.*)");

    /** Tests the row of one element. */
    @FunctionalInterface
    interface Condition {
        boolean holds(Situation situation, int row);
    }

    private Filter() {}

    /**
     * The first column has the names. A column that is not shown counts only if none that is shown fits. Throws a
     * {@link ProblemException} that says what cannot be understood.
     */
    static Condition parse(String text, List<Column> columns, List<Column> offered) {
        List<Condition> conditions = Arrays.stream(text.split("(?i)\\s+(?:and|" + Messages.get("tables.and") + ")\\s+"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .map(part -> condition(part, columns, offered))
                .toList();
        return (situation, row) -> conditions.stream().allMatch(condition -> condition.holds(situation, row));
    }

    private static Condition condition(String text, List<Column> columns, List<Column> offered) {
        Matcher parts = COMPARISON.matcher(text);
        if (!parts.matches()) {
            String wanted = lower(text);
            return (situation, row) ->
                    lower(columns.get(0).text(situation, row)).contains(wanted);
        }
        Column column = column(parts.group(1), columns, offered);
        IntPredicate accepts = sign(parts.group(2));
        String operand = parts.group(3);
        if (column instanceof Column.Quantitative numeric) {
            double limit =
                    Numerals.ofUser().parse(operand).orElseThrow(() -> refusal("tables.needsNumber", column.label()));
            double shift = Math.pow(10, numeric.decimals());
            return (situation, row) -> {
                double value = numeric.value(situation, row);
                // Values count as they are shown, or "diameter = 110" would miss those that were converted.
                return !Double.isNaN(value)
                        && accepts.test((int) Math.signum(Math.round(value * shift) / shift - limit));
            };
        }
        return (situation, row) -> accepts.test(column.text(situation, row).compareToIgnoreCase(operand));
    }

    /** By its whole key or label, or else by a part that only one column has. */
    private static Column column(String name, List<Column> shown, List<Column> offered) {
        String wanted = lower(name);
        Predicate<Column> whole =
                column -> column.key().equals(wanted) || lower(column.label()).equals(wanted);
        Predicate<Column> part = column -> lower(column.label()).contains(wanted);
        List<Column> found = Stream.of(
                        offered.stream().filter(whole),
                        shown.stream().filter(part),
                        offered.stream().filter(part))
                .map(Stream::toList)
                .filter(fitting -> !fitting.isEmpty())
                .findFirst()
                .orElseThrow(() -> refusal("tables.noSuchColumn", name));
        if (found.size() > 1) {
            throw refusal("tables.whichColumn", name);
        }
        return found.get(0);
    }

    private static IntPredicate sign(String sign) {
        return switch (sign) {
            case "<" -> order -> order < 0;
            case "<=" -> order -> order <= 0;
            case ">" -> order -> order > 0;
            case ">=" -> order -> order >= 0;
            case "=" -> order -> order == 0;
            default -> order -> order != 0;
        };
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static ProblemException refusal(String key, String word) {
        return new ProblemException(Problem.error(Messages.get(key), word));
    }
}
