package org.waterloop.figures.printable;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.waterloop.model.Unit;

/**
 * A column of a table whose rows are values of one type.
 *
 * @param order what the rows are sorted by, which is the cell unless {@link #sortedBy} says otherwise
 */
public record ResultColumn<T>(Heading heading, Function<T, Cell> cell, Function<T, Cell> order) {
    public static <T> ResultColumn<T> text(String heading, Function<T, String> text) {
        Function<T, Cell> cell = row -> Cell.text(text.apply(row));
        return new ResultColumn<>(Heading.left(heading), cell, cell);
    }

    /** The value is in the model's units, and is shown in this one. NaN gives an empty cell. */
    public static <T> ResultColumn<T> number(String label, Unit unit, int decimals, ToDoubleFunction<T> value) {
        Function<T, Cell> cell = row -> Cell.number(unit.fromModel(value.applyAsDouble(row)), decimals);
        return new ResultColumn<>(
                Heading.right(unit.symbol().isEmpty() ? label : label + " (" + unit.symbol() + ")"), cell, cell);
    }

    public static <T> ResultColumn<T> count(String heading, ToDoubleFunction<T> count) {
        return number(heading, Unit.NONE, 0, count);
    }

    /** For words that have an order of their own, such as verdicts and times. */
    public ResultColumn<T> sortedBy(ToDoubleFunction<T> rank) {
        return new ResultColumn<>(heading, cell, row -> Cell.exact(rank.applyAsDouble(row)));
    }

    public static <T> Printable.Table table(String title, String caption, List<ResultColumn<T>> columns, List<T> rows) {
        List<T> fixed = List.copyOf(rows);
        return new Printable.Table(
                title,
                caption,
                columns.stream().map(ResultColumn::heading).toList(),
                fixed.size(),
                row -> columns.stream()
                        .map(column -> column.cell().apply(fixed.get(row)))
                        .toList());
    }
}
