package org.waterloop.workspace.query;

import org.jspecify.annotations.Nullable;

/** The content of a table: the same rows in each of its periods. */
interface Cells {
    int rowCount();

    default int periodCount() {
        return 1;
    }

    /** As {@link QueryColumn.Type} says, in the user's units; NaN is as good as null. */
    @Nullable
    Object at(int period, int row, int column);
}
