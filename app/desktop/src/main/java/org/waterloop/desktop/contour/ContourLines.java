package org.waterloop.desktop.contour;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.Grid;
import org.waterloop.desktop.library.GridColumn;
import org.waterloop.desktop.library.GridContent;
import org.waterloop.desktop.library.PastedNumbers;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.number.RoundNumbers;
import org.waterloop.model.Dimension;
import org.waterloop.model.Point;
import org.waterloop.model.Unit;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/** The lines behind the network, of which one is chosen. */
final class ContourLines {
    private static final int MOST_POINTS = 1_000_000;
    private static final double SIZE_OF_EMPTY_MAP = 1000;

    private final Desk desk;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(new Page(List.of(), -1));
    private final Grid grid;

    /** All lines, and the index of the chosen one; that is -1 if there are none. */
    record Page(List<List<Point>> lines, int index) {
        List<Point> chosen() {
            return index < 0 ? List.of() : lines.get(index);
        }
    }

    ContourLines(Desk desk) {
        this.desk = desk;
        grid = new Grid(desk, page.map(now -> now.index() < 0 ? Optional.empty() : Optional.of(points(now))));
        desk.models().subscribe(model -> follow(model.drawing().lines()));
    }

    /** Turns to the first line that an edit has changed. */
    private void follow(List<List<Point>> lines) {
        Page before = page.get();
        int index = IntStream.range(0, lines.size())
                .filter(place -> place >= before.lines().size()
                        || !before.lines().get(place).equals(lines.get(place)))
                .findFirst()
                .orElse(Math.min(before.index(), lines.size() - 1));
        page.set(new Page(lines, index));
    }

    ObservableValue<Page> page() {
        return page;
    }

    Grid grid() {
        return grid;
    }

    void choose(int index) {
        page.set(new Page(page.get().lines(), index));
    }

    /** A stroke across the middle of what is in view, to be typed over. */
    void add(Extent inView) {
        Extent view = inView.width() > 0 ? inView : new Extent(0, 0, SIZE_OF_EMPTY_MAP, SIZE_OF_EMPTY_MAP);
        double step = RoundNumbers.stepAtMost(view.width() / 4);
        double x = Math.rint(view.centre().x() / step);
        double y = step * Math.rint(view.centre().y() / step);
        append("contour.added", List.of(List.of(new Point(step * (x - 1), y), new Point(step * (x + 1), y))));
    }

    /** Adds lines from rows of x and y, between which stands an asterisk, as in a .CON file, or an empty row. */
    void pasteLines(String text) {
        List<List<Point>> lines = new ArrayList<>();
        boolean read = desk.attempt(() -> {
            PastedNumbers numbers = new PastedNumbers(text);
            List<String> rows = text.lines().toList();
            int start = 0;
            for (int end = 0; end <= rows.size(); end++) {
                if (end == rows.size() || rows.get(end).matches("\\s*(\\*|\\[\\w+])?\\s*")) {
                    if (end > start) {
                        // The empty rows keep the numbers of the rows in a refusal true.
                        lines.add(line(numbers.rows("\n".repeat(start) + String.join("\n", rows.subList(start, end)))));
                    }
                    start = end + 1;
                }
            }
            if (lines.isEmpty()) {
                throw Desk.refusal("library.nothingToPaste");
            }
        });
        if (read) {
            append("contour.pasted", lines);
        }
    }

    private static List<Point> line(List<List<Double>> rows) {
        for (List<Double> row : rows) {
            if (row.size() != 2) {
                throw Desk.refusal("library.wrongWidth", 2, row.size());
            }
        }
        return GridContent.pointsOf(rows);
    }

    private void append(String stepKey, List<List<Point>> more) {
        desk.apply(Messages.get(stepKey), edit(lines -> lines.addAll(more)));
    }

    void remove() {
        int index = page.get().index();
        if (index >= 0) {
            desk.apply(Messages.get("library.step.remove", subject(index)), edit(lines -> lines.remove(index)));
        }
    }

    /** Joins the last point to the first. */
    void close() {
        Page now = page.get();
        List<Point> ring = new ArrayList<>(now.chosen());
        if (isOpen(ring)) {
            ring.add(ring.get(0));
            desk.apply(
                    Messages.get("contour.closed", subject(now.index())), edit(lines -> lines.set(now.index(), ring)));
        }
    }

    static boolean isOpen(List<Point> line) {
        return line.size() > 2 && !line.get(0).equals(line.get(line.size() - 1));
    }

    private static String subject(int index) {
        return Messages.get("contour.line", index + 1);
    }

    private Edit edit(Consumer<List<List<Point>>> change) {
        List<List<Point>> lines = new ArrayList<>(page.get().lines());
        change.accept(lines);
        return new Edit.SetDrawing(desk.model().drawing().withLines(lines));
    }

    private GridContent points(Page now) {
        ValueType.Decimal any = ValueType.Decimal.any(Dimension.COORDINATE);
        return new GridContent(
                subject(now.index()),
                List.of(new GridColumn("X", Unit.NONE, any, false), new GridColumn("Y", Unit.NONE, any, false)),
                GridContent.rowsOf(now.chosen()),
                GridContent.Layout.numbered(2, MOST_POINTS),
                rows -> edit(lines -> lines.set(now.index(), GridContent.pointsOf(rows))));
    }
}
