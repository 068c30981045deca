package org.waterloop.desktop.library;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Units;

/** Numbers to type and paste in. Each change is one undo step, and one with a bad value changes nothing. */
public final class Grid {
    private final Desk desk;
    private final ObservableValue<Optional<GridContent>> content;

    public Grid(Desk desk, ObservableValue<Optional<GridContent>> content) {
        this.desk = desk;
        this.content = content;
    }

    ObservableValue<Optional<GridContent>> content() {
        return content;
    }

    /** Empty beyond the last row. */
    String text(int row, int column) {
        return content.getValue()
                .filter(now -> row < now.rows().size() && column < now.columns().size())
                .map(now -> now.columns().get(column).text(now.rows().get(row).get(column)))
                .orElse("");
    }

    /** Typing in the row after the last adds it. Text that is as it was shown changes nothing, and keeps its digits. */
    public boolean enter(int row, int column, String typed) {
        if (typed.strip().equals(text(row, column))) {
            desk.forgetRefusal();
            return true;
        }
        return change("library.step.change", (now, rows) -> {
            double shown = GridColumn.parse(typed);
            put(now, rows, row, column, List.of(List.of(shown)));
        });
    }

    /** Overwrites from this cell on, and adds the rows that it needs. */
    public boolean paste(int row, int column, String text) {
        return change(
                "library.step.paste",
                (now, rows) ->
                        put(now, rows, row, column, block(text, now.columns().size() - column)));
    }

    /** Replaces all rows. */
    public boolean pasteAll(String text) {
        return change("library.step.paste", (now, rows) -> {
            List<List<Double>> block = block(text, now.columns().size());
            if (block.get(0).size() < now.columns().size()) {
                throw Desk.refusal(
                        "library.wrongWidth", now.columns().size(), block.get(0).size());
            }
            rows.clear();
            put(now, rows, 0, 0, block);
        });
    }

    /** Numbers that lie in rows are turned upright, if they fit only that way. */
    private static List<List<Double>> block(String text, int room) {
        List<List<Double>> rows = new PastedNumbers(text).rows(text);
        int width = rows.get(0).size();
        for (List<Double> row : rows) {
            if (row.size() != width) {
                throw Desk.refusal("library.ragged", width, row.size());
            }
        }
        if (width <= room) {
            return rows;
        }
        if (rows.size() > room) {
            throw Desk.refusal("library.wrongWidth", room, width);
        }
        return IntStream.range(0, width)
                .mapToObj(index -> rows.stream().map(row -> row.get(index)).toList())
                .toList();
    }

    private void put(GridContent now, List<List<Double>> rows, int top, int left, List<List<Double>> block) {
        Units units = desk.units();
        for (int down = 0; down < block.size(); down++) {
            int index = Math.min(top + down, rows.size());
            if (index == rows.size()) {
                rows.add(next(now, rows));
            }
            List<Double> row = new ArrayList<>(rows.get(index));
            for (int across = 0; across < block.get(down).size(); across++) {
                GridColumn column = now.columns().get(left + across);
                row.set(
                        left + across,
                        column.accept(
                                block.get(down).get(across),
                                now.layout().title().apply(index),
                                units));
            }
            rows.set(index, row);
        }
    }

    private static List<Double> next(GridContent now, List<List<Double>> rows) {
        return rows.isEmpty()
                ? Collections.nCopies(now.columns().size(), 0.0)
                : now.layout().next().apply(rows);
    }

    /** The new row comes before this one, halfway between its neighbours. */
    public boolean insert(int row) {
        return change("library.step.insert", (now, rows) -> {
            if (row >= rows.size()) {
                rows.add(next(now, rows));
                return;
            }
            List<Double> between = new ArrayList<>();
            for (int column = 0; column < now.columns().size(); column++) {
                double mean = (rows.get(Math.max(0, row - 1)).get(column)
                                + rows.get(row).get(column))
                        / 2;
                between.add(now.columns().get(column).whole() ? Math.rint(mean) : mean);
            }
            rows.add(row, between);
        });
    }

    public boolean delete(Collection<Integer> unwanted) {
        return change("library.step.delete", (now, rows) -> {
            for (int row : new TreeSet<>(unwanted).descendingSet()) {
                if (row < rows.size()) {
                    rows.remove(row);
                }
            }
        });
    }

    /** The cells in these rows and columns, as a spreadsheet takes them. */
    public String copy(Collection<Integer> rows, Collection<Integer> columns) {
        return new TreeSet<>(rows)
                .stream()
                        .map(row -> new TreeSet<>(columns)
                                .stream().map(column -> text(row, column)).collect(Collectors.joining("\t")))
                        .filter(line -> !line.isBlank())
                        .collect(Collectors.joining("\n"));
    }

    private boolean change(String stepKey, BiConsumer<GridContent, List<List<Double>>> change) {
        return content.getValue()
                .map(now -> desk.attempt(() -> {
                    List<List<Double>> rows = new ArrayList<>(now.rows());
                    change.accept(now, rows);
                    if (rows.size() < now.layout().fewest()
                            && rows.size() < now.rows().size()) {
                        throw Desk.refusal("library.tooFew", now.layout().fewest());
                    }
                    if (rows.size() > now.layout().most()
                            && rows.size() > now.rows().size()) {
                        throw Desk.refusal("library.tooMany", now.layout().most());
                    }
                    if (!rows.equals(now.rows())) {
                        desk.project()
                                .apply(
                                        Messages.get(stepKey, now.subject()),
                                        now.edit().apply(rows));
                    }
                }))
                .orElse(false);
    }
}
