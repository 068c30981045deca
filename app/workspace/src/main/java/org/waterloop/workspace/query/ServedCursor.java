package org.waterloop.workspace.query;

import java.util.List;
import java.util.stream.IntStream;
import org.h2.index.Cursor;
import org.h2.message.DbException;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.h2.value.Value;
import org.h2.value.ValueBigint;
import org.h2.value.ValueBoolean;
import org.h2.value.ValueDouble;
import org.h2.value.ValueNull;
import org.h2.value.ValueVarchar;
import org.jspecify.annotations.Nullable;

/** Runs through some rows in a range of periods. A cell is worked out only when H2 asks for it. */
final class ServedCursor implements Cursor {
    private final Cells cells;
    private final int width;
    private final @Nullable List<Integer> chosen;
    private final int rowCount;
    private final int endPeriod;
    private int period;
    private int place = -1;

    /** Without chosen rows it takes them all. */
    ServedCursor(Cells cells, int width, @Nullable List<Integer> chosen, int firstPeriod, int endPeriod) {
        this.cells = cells;
        this.width = width;
        this.chosen = chosen;
        this.endPeriod = endPeriod;
        rowCount = chosen == null ? cells.rowCount() : chosen.size();
        period = firstPeriod;
    }

    @Override
    public boolean next() {
        if (++place >= rowCount) {
            place = 0;
            period++;
        }
        return rowCount > 0 && period < endPeriod;
    }

    @Override
    public Row get() {
        return new ServedRow(period, chosen == null ? place : chosen.get(place));
    }

    @Override
    public SearchRow getSearchRow() {
        return get();
    }

    @Override
    public boolean previous() {
        throw DbException.getUnsupportedException("going back");
    }

    private final class ServedRow extends Row {
        private final int rowPeriod;
        private final int row;

        ServedRow(int rowPeriod, int row) {
            this.rowPeriod = rowPeriod;
            this.row = row;
            key = (long) rowPeriod * cells.rowCount() + row;
        }

        @Override
        public Value getValue(int column) {
            Object cell = column == ROWID_INDEX ? Long.valueOf(key) : cells.at(rowPeriod, row, column);
            if (cell instanceof Double number) {
                return number.isNaN() ? ValueNull.INSTANCE : ValueDouble.get(number);
            } else if (cell instanceof Long number) {
                return ValueBigint.get(number);
            } else if (cell instanceof Boolean flag) {
                return ValueBoolean.get(flag);
            }
            return cell == null ? ValueNull.INSTANCE : ValueVarchar.get(cell.toString());
        }

        @Override
        public Value[] getValueList() {
            return IntStream.range(0, width).mapToObj(this::getValue).toArray(Value[]::new);
        }

        @Override
        public int getColumnCount() {
            return width;
        }

        @Override
        public int getMemory() {
            return 0;
        }

        @Override
        public void setValue(int column, Value value) {
            throw ServedTable.readOnly();
        }

        @Override
        public void copyFrom(SearchRow source) {
            throw ServedTable.readOnly();
        }
    }
}
