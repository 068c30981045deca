package org.waterloop.workspace.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Units;

/** The rows of one table for one query. They are fetched when first read, and a column is indexed when first searched. */
final class ServedRows {
    private final QueryTable table;
    private final Dataset data;
    private final Units units;
    private final Map<Integer, Map<String, List<Integer>>> indexes = new HashMap<>();
    private @Nullable Cells cells;
    private @Nullable Map<Long, Integer> periods;
    private boolean planned;

    ServedRows(QueryTable table, Dataset data, Units units) {
        this.table = table;
        this.data = data;
        this.units = units;
    }

    QueryTable table() {
        return table;
    }

    /** Whether H2 has thought about how to read this table. */
    boolean isPlanned() {
        return planned;
    }

    /** A guess that needs no results. */
    long estimate(boolean oneTime) {
        planned = true;
        long rows = 100L + data.model().links().size();
        return table.source() == QueryTable.Source.PERIODS && !oneTime ? 50 * rows : rows;
    }

    Cells cells() {
        if (cells == null) {
            cells = table.cells(data, units);
        }
        return cells;
    }

    /** The rows, in any period, that have this text in a column. */
    List<Integer> rowsWith(int column, String text) {
        return indexes.computeIfAbsent(column, this::index).getOrDefault(text, List.of());
    }

    private Map<String, List<Integer>> index(int column) {
        Map<String, List<Integer>> index = new HashMap<>();
        for (int row = 0; cells().periodCount() > 0 && row < cells().rowCount(); row++) {
            if (cells().at(0, row, column) instanceof String text) {
                index.computeIfAbsent(text, unused -> new ArrayList<>(1)).add(row);
            }
        }
        return index;
    }

    /** Negative if that is no reporting time. */
    int periodAt(long seconds) {
        if (periods == null) {
            periods = new HashMap<>();
            for (int period = 0; cells().rowCount() > 0 && period < cells().periodCount(); period++) {
                periods.put((Long) Objects.requireNonNull(cells().at(period, 0, 0)), period);
            }
        }
        return periods.getOrDefault(seconds, -1);
    }
}
