package org.waterloop.figures.printable;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.waterloop.figures.paint.Figure;

/**
 * What a view shows at one moment. It is read later and on another thread, so it must hold only values that do not
 * change, and no properties or controls.
 */
public sealed interface Printable {
    /** Such as "Pressure at TOREN". The name of the project is added on paper. */
    String title();

    /** A line below the title, such as the time or a filter; may be empty. */
    String caption();

    /** With a remark before the caption, such as that the results are not the usual ones. */
    default Printable noted(String remark) {
        String caption = remark.isEmpty() || caption().isEmpty() ? remark + caption() : remark + "  ·  " + caption();
        if (this instanceof Picture picture) {
            return new Picture(title(), caption, picture.figure());
        } else if (this instanceof Table table) {
            return new Table(title(), caption, table.headings(), table.rowCount(), table.row());
        } else if (this instanceof Text text) {
            return new Text(title(), caption, text.lines());
        }
        return new Document(title(), caption, ((Document) this).passages());
    }

    /**
     * A graph, or any other figure that fills the size it is given.
     *
     * @param figure in the colours of {@link org.waterloop.figures.paint.Palette#LIGHT}, whatever the theme
     */
    record Picture(String title, String caption, Figure figure) implements Printable {}

    /**
     * Rows under headings.
     *
     * @param row gives the cells of a row, counted from 0, one for each heading; may be asked more than once
     */
    record Table(String title, String caption, List<Heading> headings, int rowCount, IntFunction<List<Cell>> row)
            implements Printable {
        public Table {
            headings = List.copyOf(headings);
        }

        public static Table of(String title, String caption, List<Heading> headings, List<List<Cell>> rows) {
            return new Table(title, caption, headings, rows.size(), List.copyOf(rows)::get);
        }
    }

    /** A report, which only goes on paper. Its passages are asked for when it is laid out. */
    record Document(String title, String caption, Supplier<List<Passage>> passages) implements Printable {}

    /** Lines of text, set in letters of equal width. */
    record Text(String title, String caption, List<String> lines) implements Printable {
        public Text {
            lines = List.copyOf(lines);
        }
    }
}
