package org.waterloop.desktop.study;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.tables.RowOrder;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Printable;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;

/**
 * Rows of one type, in the order in which they first show.
 *
 * @param elements what is selected with a row
 * @param onChosen hears, on the JavaFX thread, of a single row that the user chooses
 * @param overlay is on the map while this table shows
 */
public record ResultTable<T>(
        String title,
        List<ResultColumn<T>> columns,
        List<T> rows,
        Function<T, List<ElementId>> elements,
        Consumer<T> onChosen,
        Overlay overlay) {
    public static final ResultTable<String> NONE = of("", List.of(), List.of());

    public ResultTable {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    public static <T> ResultTable<T> of(String title, List<ResultColumn<T>> columns, List<T> rows) {
        return new ResultTable<>(title, columns, rows, row -> List.of(), row -> {}, Overlay.NONE);
    }

    public ResultTable<T> about(Function<T, List<ElementId>> elementsOfRow) {
        return new ResultTable<>(title, columns, rows, elementsOfRow, onChosen, overlay);
    }

    public ResultTable<T> whenChosen(Consumer<T> listener) {
        return new ResultTable<>(title, columns, rows, elements, listener, overlay);
    }

    public ResultTable<T> colouring(Overlay colours) {
        return new ResultTable<>(title, columns, rows, elements, onChosen, colours);
    }

    public Cell cell(int row, int column) {
        return columns.get(column).cell().apply(rows.get(row));
    }

    /** The numbers of the rows, sorted by a column. */
    List<Integer> sorted(int column, boolean ascending) {
        Function<T, Cell> order = columns.get(column).order();
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(new RowOrder("", ascending).comparator(row -> order.apply(rows.get(row)), rows.size()))
                .toList();
    }

    /** The first of these rows that is about this element alone, or else about it among others. */
    OptionalInt lineOf(ElementId element, List<Integer> shown) {
        List<ElementId> alone = List.of(element);
        OptionalInt own = firstLine(shown, alone::equals);
        return own.isPresent() ? own : firstLine(shown, about -> about.contains(element));
    }

    private OptionalInt firstLine(List<Integer> shown, Predicate<List<ElementId>> test) {
        return IntStream.range(0, shown.size())
                .filter(line -> test.test(elementsOf(shown.get(line))))
                .findFirst();
    }

    private List<ElementId> elementsOf(int row) {
        return elements.apply(rows.get(row));
    }

    /** Selects what the rows are about, as far as the model still has it. */
    public void choose(List<Integer> chosen, Selection selection, Model model) {
        selection.set(chosen.stream()
                .flatMap(row -> elementsOf(row).stream())
                .filter(element -> model.find(element).isPresent())
                .toList());
        if (chosen.size() == 1) {
            onChosen.accept(rows.get(chosen.get(0)));
        }
    }

    Printable.Table printable(String caption, List<Integer> shown) {
        return ResultColumn.table(
                title, caption, columns, shown.stream().map(rows::get).toList());
    }
}
