package org.waterloop.workspace.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.h2.api.ErrorCode;
import org.h2.command.ddl.CreateTableData;
import org.h2.engine.SessionLocal;
import org.h2.index.Index;
import org.h2.index.IndexType;
import org.h2.message.DbException;
import org.h2.result.Row;
import org.h2.table.IndexColumn;
import org.h2.table.TableBase;
import org.h2.table.TableType;

/** A {@link QueryTable} as H2 sees it. */
final class ServedTable extends TableBase {
    private final ServedRows rows;
    private final List<Index> indexes = new ArrayList<>();

    ServedTable(CreateTableData data, ServedRows rows) {
        super(data);
        this.rows = rows;
        indexes.add(new ServedIndex(this, rows, false, ServedIndex.NO_COLUMN));
        List<QueryColumn> declared = rows.table().columns();
        if (rows.table().source() == QueryTable.Source.PERIODS) {
            indexes.add(new ServedIndex(this, rows, true, ServedIndex.NO_COLUMN));
            indexes.add(new ServedIndex(this, rows, false, 1));
            indexes.add(new ServedIndex(this, rows, true, 1));
        } else {
            IntStream.range(0, declared.size())
                    .filter(column -> declared.get(column).type() == QueryColumn.Type.TEXT)
                    .forEach(column -> indexes.add(new ServedIndex(this, rows, false, column)));
        }
    }

    static DbException readOnly() {
        return DbException.get(ErrorCode.DATABASE_IS_READ_ONLY);
    }

    @Override
    public Index getScanIndex(SessionLocal session) {
        return indexes.get(0);
    }

    @Override
    public List<Index> getIndexes() {
        return indexes;
    }

    @Override
    public long getRowCount(SessionLocal session) {
        return (long) rows.cells().rowCount() * rows.cells().periodCount();
    }

    @Override
    public long getRowCountApproximation(SessionLocal session) {
        return rows.estimate(false);
    }

    @Override
    public boolean canGetRowCount(SessionLocal session) {
        return true;
    }

    @Override
    public TableType getTableType() {
        return TableType.TABLE;
    }

    @Override
    public long getMaxDataModificationId() {
        return 0;
    }

    @Override
    public boolean isDeterministic() {
        return true;
    }

    @Override
    public boolean canDrop() {
        return false;
    }

    @Override
    public void close(SessionLocal session) {}

    @Override
    public Index addIndex(
            SessionLocal session,
            String name,
            int id,
            IndexColumn[] indexed,
            int uniqueColumns,
            IndexType type,
            boolean create,
            String comment) {
        throw readOnly();
    }

    @Override
    public void addRow(SessionLocal session, Row row) {
        throw readOnly();
    }

    @Override
    public void removeRow(SessionLocal session, Row row) {
        throw readOnly();
    }

    @Override
    public long truncate(SessionLocal session) {
        throw readOnly();
    }

    @Override
    public void checkSupportAlter() {
        throw readOnly();
    }

    @Override
    public void checkRename() {
        throw readOnly();
    }
}
