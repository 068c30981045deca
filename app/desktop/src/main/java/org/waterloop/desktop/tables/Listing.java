package org.waterloop.desktop.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Printable;

/**
 * A table whose cells were all worked out beforehand.
 *
 * @param unfiltered how many lines there are without a filter
 * @param total a last line that sorting leaves in its place
 */
record Listing(
        String title, String caption, List<Column> columns, List<Line> lines, int unfiltered, Optional<Line> total) {
    static final Listing EMPTY = new Listing("", "", List.of(), List.of(), 0, Optional.empty());

    /** The source is the period or the element that the line is about. */
    record Line(int source, List<Cell> cells) {
        static final int TOTAL = -1;
    }

    Listing sorted(Optional<RowOrder> order) {
        int place = order.flatMap(by -> by.among(columns)).map(columns::indexOf).orElse(-1);
        if (place < 0) {
            return this;
        }
        List<Line> sorted = IntStream.range(0, lines.size())
                .boxed()
                .sorted(order.orElseThrow()
                        .comparator(line -> lines.get(line).cells().get(place), lines.size()))
                .map(lines::get)
                .toList();
        return new Listing(title, caption, columns, sorted, unfiltered, total);
    }

    List<Line> withTotal() {
        return Stream.concat(lines.stream(), total.stream()).toList();
    }

    Printable.Table printable() {
        List<Line> all = withTotal();
        return new Printable.Table(
                title,
                caption,
                Column.headings(columns),
                all.size(),
                row -> all.get(row).cells());
    }
}
