package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.edit.Edit;

/** Works out which cells a block from the clipboard is meant for. */
final class Paste {
    private final SnapshotTable table;
    private final Situation situation;
    private final List<Column> columns;
    private final Entries entries;

    private Paste(SnapshotTable table) {
        this.table = table;
        situation = table.situation().getValue();
        columns = table.columns().getValue();
        entries = new Entries(table.table(), situation);
    }

    /** Throws a {@link ProblemException} with every cell that is refused. */
    static Edit.Batch of(Block block, SnapshotTable table, Cursor cursor) {
        Paste paste = new Paste(table);
        paste.place(block, cursor);
        return paste.entries.edit();
    }

    private void place(Block block, Cursor cursor) {
        List<List<String>> rows = block.rows();
        Cursor.Cell cell = cursor.cell().getValue();
        List<Column> rest = columns.subList(Math.min(cell.column(), columns.size() - 1), columns.size());
        List<Integer> selected = cursor.selectedRows();
        if (rows.size() > 1 && rows.get(0).stream().anyMatch(Paste::isNameHeading)) {
            underHeadings(rows);
        } else if (block.width() > rest.size()) {
            entries.refuse("tables.tooWide", block.width(), rest.size());
        } else if (rest.get(0).isName()) {
            if (block.width() == 1) {
                entries.refuse("tables.onlyNames");
            }
            byName(rows, 0, rest.stream().map(Optional::of).toList());
        } else if (rows.size() == 1 && selected.size() > 1) {
            selected.forEach(row -> put(row, rows.get(0), rest));
        } else {
            List<Integer> shown = table.rows().getValue();
            List<Integer> below = cursor.position() < 0 ? List.of() : shown.subList(cursor.position(), shown.size());
            // A block goes to the top of the selected rows, wherever in them the cursor stands.
            if (selected.size() > 1) {
                below = shown.subList(shown.indexOf(selected.get(0)), shown.size());
            }
            if (rows.size() > below.size()) {
                entries.refuse("tables.tooLong", rows.size(), below.size());
                return;
            }
            for (int line = 0; line < rows.size(); line++) {
                put(below.get(line), rows.get(line), rest);
            }
        }
    }

    private void put(int row, List<String> cells, List<Column> targets) {
        for (int index = 0; index < cells.size(); index++) {
            entries.put(row, targets.get(index), cells.get(index));
        }
    }

    private static boolean isNameHeading(String text) {
        return Stream.of(Column.Textual.NAME.label(), "name", "id").anyMatch(text.strip()::equalsIgnoreCase);
    }

    /** A heading may be that of any layout of the table. Columns of results are passed over. */
    private void underHeadings(List<List<String>> rows) {
        List<Column> known = new ArrayList<>(columns);
        Layout.of(table.table()).forEach(layout -> known.addAll(layout.offered(table.table(), situation)));
        List<String> headings = rows.get(0).stream().map(String::strip).toList();
        int names = IntStream.range(0, headings.size())
                .filter(index -> isNameHeading(headings.get(index)))
                .findFirst()
                .orElseThrow();
        List<Optional<Column>> targets = new ArrayList<>();
        for (String heading : headings) {
            Optional<Column> found = known.stream()
                    .filter(column -> Stream.of(column.heading(), column.label(), column.key())
                            .anyMatch(heading::equalsIgnoreCase))
                    .findFirst();
            if (found.isEmpty() && !heading.isEmpty() && targets.size() != names) {
                entries.refuse("tables.noSuchColumn", heading);
            }
            targets.add(found.filter(column -> column.field().isPresent()));
        }
        byName(rows.subList(1, rows.size()), names, targets);
    }

    private void byName(List<List<String>> rows, int names, List<Optional<Column>> targets) {
        Set<String> seen = new HashSet<>();
        for (List<String> cells : rows) {
            if (cells.stream().allMatch(String::isBlank)) {
                continue;
            }
            String name = names < cells.size() ? cells.get(names).strip() : "";
            int row = situation.model().all(table.table()).position(name);
            if (row < 0 || !seen.add(name)) {
                entries.refuse(row < 0 ? "tables.noSuchName" : "tables.twice", name);
                continue;
            }
            for (int index = 0; index < Math.min(cells.size(), targets.size()); index++) {
                if (index != names && targets.get(index).isPresent()) {
                    entries.put(row, targets.get(index).orElseThrow(), cells.get(index));
                }
            }
        }
    }
}
