package org.waterloop.workspace.query;

import org.jspecify.annotations.Nullable;
import org.waterloop.model.Dimension;
import org.waterloop.model.Table;

/**
 * A column of a table or of an answer.
 *
 * @param label the English name of the field or result; empty for other columns
 * @param refersTo the table whose elements it names, if it does
 * @param inStar whether {@code select *} gives it
 */
public record QueryColumn(
        String name,
        Type type,
        Dimension dimension,
        String label,
        @Nullable Table<?> refersTo,
        boolean inStar) {
    /** A cell is null or else, in this order, a String, a Double, a Long or a Boolean. */
    public enum Type {
        TEXT("varchar"),
        NUMBER("double precision"),
        WHOLE("bigint"),
        FLAG("boolean");

        private final String sql;

        Type(String sql) {
            this.sql = sql;
        }

        String sql() {
            return sql;
        }
    }

    static QueryColumn of(String name, Type type) {
        return new QueryColumn(name, type, Dimension.NONE, "", null, true);
    }

    static QueryColumn number(String name, Dimension dimension) {
        return new QueryColumn(name, Type.NUMBER, dimension, "", null, true);
    }

    static QueryColumn naming(String name, Table<?> table) {
        return new QueryColumn(name, Type.TEXT, Dimension.NONE, "", table, true);
    }

    QueryColumn byNameOnly() {
        return new QueryColumn(name, type, dimension, label, refersTo, false);
    }

    public boolean isNumeric() {
        return type == Type.NUMBER || type == Type.WHOLE;
    }
}
