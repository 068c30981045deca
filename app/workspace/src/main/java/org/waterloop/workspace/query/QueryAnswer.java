package org.waterloop.workspace.query;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;

/**
 * What a query gave. The cells are as {@link QueryColumn.Type} says.
 *
 * @param complete false if there were more rows than the limit
 */
public record QueryAnswer(List<QueryColumn> columns, List<List<@Nullable Object>> rows, boolean complete) {
    /** The node or link that a row is about: that of the first column that names one. */
    public Optional<ElementId> elementOf(List<@Nullable Object> row) {
        for (int column = 0; column < columns.size(); column++) {
            Table<?> table = columns.get(column).refersTo();
            if ((Table.NODES.equals(table) || Table.LINKS.equals(table)) && row.get(column) instanceof String name) {
                return Optional.of(new ElementId(Objects.requireNonNull(table), name));
            }
        }
        return Optional.empty();
    }

    /** Each once. */
    public List<ElementId> elements() {
        return rows.stream().flatMap(row -> elementOf(row).stream()).distinct().toList();
    }
}
