package org.waterloop.desktop.tables;

import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.filter.Clause;
import org.waterloop.figures.filter.Sign;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * Reads what is typed in the filter box: conditions such as {@code pressure > 30}, joined by "and". A condition
 * without a sign looks for its text in the names.
 */
final class Filter {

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
        List<Condition> conditions = Clause.split(text, Messages.get("tables.and")).stream()
                .map(clause -> condition(clause, columns, offered))
                .toList();
        return (situation, row) -> conditions.stream().allMatch(condition -> condition.holds(situation, row));
    }

    private static Condition condition(Clause clause, List<Column> columns, List<Column> offered) {
        Sign sign = clause.sign();
        if (sign == null) {
            String wanted = lower(clause.operand());
            return (situation, row) ->
                    lower(columns.get(0).text(situation, row)).contains(wanted);
        }
        Column column = column(clause.name(), columns, offered);
        if (column instanceof Column.Quantitative numeric) {
            double limit = Numerals.ofUser()
                    .parse(clause.operand())
                    .orElseThrow(() -> refusal("tables.needsNumber", column.label()));
            DoublePredicate accepts = sign.against(limit, numeric.decimals());
            return (situation, row) -> accepts.test(numeric.value(situation, row));
        }
        return (situation, row) -> sign.accepts(column.text(situation, row).compareToIgnoreCase(clause.operand()));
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

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static ProblemException refusal(String key, String word) {
        return new ProblemException(Problem.error(Messages.get(key), word));
    }
}
