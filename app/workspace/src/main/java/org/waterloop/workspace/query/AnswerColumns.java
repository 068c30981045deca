package org.waterloop.workspace.query;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Traces the columns of an answer to those of the tables, for their units and for the elements that they name. */
final class AnswerColumns {
    private AnswerColumns() {}

    static List<QueryColumn> of(ResultSetMetaData answer, List<QueryTable> read, String sql) throws SQLException {
        List<QueryColumn> columns = new ArrayList<>();
        for (int column = 1; column <= answer.getColumnCount(); column++) {
            String label = answer.getColumnLabel(column);
            // H2 names an expression with its functions in capitals.
            String name =
                    label.contains("(") && !sql.contains('"' + label + '"') ? label.toLowerCase(Locale.ROOT) : label;
            QueryColumn.Type type = typeOf(answer.getColumnType(column));
            String own = answer.getColumnName(column);
            String from = own.equals(label) ? summarised(name, sql).orElse(own) : own;
            // A column of a subquery has no table, so any of those that were read may be its source.
            List<QueryColumn> sources =
                    QueryTable.named(answer.getTableName(column)).map(List::of).orElse(read).stream()
                            .flatMap(table -> table.column(from).stream())
                            .toList();
            boolean clear = sources.stream().distinct().count() == 1;
            columns.add(
                    clear
                            ? new QueryColumn(
                                    name,
                                    type,
                                    sources.get(0).dimension(),
                                    sources.get(0).label(),
                                    sources.get(0).refersTo(),
                                    true)
                            : QueryColumn.of(name, type));
        }
        return columns;
    }

    /** The column of which this one is the least, the sum or the like, or a difference: it has the same unit. */
    private static Optional<String> summarised(String name, String sql) {
        String column = "(?:\\w+\\.)*(\\w+)";
        String summary = "(?:(?:min|max|avg|sum|abs|median|round)\\(\\s*)+" + column + "[\\s\\d,)]*\\)";
        String subtracted = "\\s*-\\s*[\\w.()]+";
        String expression = "(?:" + summary + "(?:" + subtracted + ")?|" + column + subtracted + ")";
        Matcher unnamed = Pattern.compile(expression, Pattern.CASE_INSENSITIVE).matcher(name);
        Matcher named = Pattern.compile(
                        "(?:select|,)\\s*" + expression + "\\s*(?:as\\s+)?\"?" + Pattern.quote(name) + "\\b",
                        Pattern.CASE_INSENSITIVE)
                .matcher(sql);
        Matcher found = unnamed.matches() ? unnamed : named.find() ? named : null;
        return Optional.ofNullable(found).map(match -> match.group(match.group(1) == null ? 2 : 1));
    }

    private static QueryColumn.Type typeOf(int sqlType) {
        return switch (sqlType) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> QueryColumn.Type.WHOLE;
            case Types.REAL, Types.FLOAT, Types.DOUBLE, Types.NUMERIC, Types.DECIMAL -> QueryColumn.Type.NUMBER;
            case Types.BOOLEAN -> QueryColumn.Type.FLAG;
            case Types.JAVA_OBJECT -> throw SqlMistakes.onlyReading();
            default -> QueryColumn.Type.TEXT;
        };
    }

    /** Never with getObject, which would let H2 make Java objects of a user's bytes. */
    static List<@Nullable Object> row(ResultSet rows, List<QueryColumn> columns) throws SQLException {
        List<@Nullable Object> cells = new ArrayList<>(columns.size());
        for (int column = 1; column <= columns.size(); column++) {
            Object cell = switch (columns.get(column - 1).type()) {
                case TEXT -> rows.getString(column);
                case NUMBER -> rows.getDouble(column);
                case WHOLE -> rows.getLong(column);
                case FLAG -> rows.getBoolean(column);
            };
            cells.add(rows.wasNull() ? null : cell);
        }
        return cells;
    }
}
