package org.waterloop.workspace.query;

import java.util.List;
import java.util.stream.IntStream;
import org.h2.command.query.AllColumnsForPlan;
import org.h2.engine.SessionLocal;
import org.h2.index.Cursor;
import org.h2.index.Index;
import org.h2.index.IndexCondition;
import org.h2.index.IndexType;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.h2.result.SortOrder;
import org.h2.table.IndexColumn;
import org.h2.table.TableFilter;
import org.h2.value.Value;
import org.jspecify.annotations.Nullable;

/** A way to the rows of a table: all of them, or those with one time, one text in a column, or both. */
final class ServedIndex extends Index {
    static final int NO_COLUMN = -1;
    private static final int TIME = 0;

    private final ServedRows rows;
    private final boolean byTime;
    private final int text;

    ServedIndex(ServedTable table, ServedRows rows, boolean byTime, int text) {
        // As a hash index it promises no order, so H2 does not skip a sort for it.
        super(
                table,
                0,
                table.getName() + (byTime ? "_time_" : "_") + text,
                IntStream.of(byTime ? TIME : NO_COLUMN, text)
                        .filter(column -> column != NO_COLUMN)
                        .mapToObj(column -> new IndexColumn(table.getColumn(column)))
                        .toArray(IndexColumn[]::new),
                0,
                byTime || text != NO_COLUMN
                        ? IndexType.createNonUnique(false, true, false)
                        : IndexType.createScan(false));
        this.rows = rows;
        this.byTime = byTime;
        this.text = text;
    }

    /** H2 tests each row against the conditions again, so more rows than it asked for do no harm. */
    @Override
    public Cursor find(SessionLocal session, @Nullable SearchRow first, @Nullable SearchRow last, boolean reverse) {
        Cells cells = rows.cells();
        int width = table.getColumns().length;
        Value name = text == NO_COLUMN ? null : only(text, first, last);
        List<Integer> chosen = name == null ? null : rows.rowsWith(text, name.getString());
        Value time = byTime ? only(TIME, first, last) : null;
        if (time == null) {
            return new ServedCursor(cells, width, chosen, 0, cells.periodCount());
        }
        double seconds = time.getDouble();
        int period = seconds == Math.rint(seconds) ? rows.periodAt((long) seconds) : -1;
        return new ServedCursor(cells, width, chosen, Math.max(0, period), period + 1);
    }

    private static @Nullable Value only(int column, @Nullable SearchRow first, @Nullable SearchRow last) {
        Value value = first == null ? null : first.getValue(column);
        return value != null && !value.containsNull() && last != null && value.equals(last.getValue(column))
                ? value
                : null;
    }

    @Override
    public double getCost(
            SessionLocal session,
            int @Nullable [] masks,
            TableFilter[] filters,
            int filter,
            SortOrder order,
            AllColumnsForPlan used,
            boolean isSelect) {
        for (int column : columnIds) {
            if (masks == null || (masks[column] & IndexCondition.EQUALITY) == 0) {
                return Double.MAX_VALUE;
            }
        }
        double count = rows.estimate(byTime);
        if (text == NO_COLUMN) {
            return count;
        }
        QueryColumn column = rows.table().columns().get(text);
        double share = column.name().equals("id") ? 1.0 / rows.estimate(true) : column.refersTo() == null ? 0.3 : 0.01;
        return 1 + count * share;
    }

    @Override
    public long getRowCount(SessionLocal session) {
        return table.getRowCount(session);
    }

    @Override
    public long getRowCountApproximation(SessionLocal session) {
        return table.getRowCountApproximation(session);
    }

    @Override
    public boolean needRebuild() {
        return false;
    }

    @Override
    public void close(SessionLocal session) {}

    @Override
    public void remove(SessionLocal session) {}

    @Override
    public void remove(SessionLocal session, Row row) {
        throw ServedTable.readOnly();
    }

    @Override
    public void add(SessionLocal session, Row row) {
        throw ServedTable.readOnly();
    }

    @Override
    public void truncate(SessionLocal session) {
        throw ServedTable.readOnly();
    }
}
