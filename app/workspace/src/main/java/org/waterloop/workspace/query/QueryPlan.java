package org.waterloop.workspace.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * The choices of the query builder, and the SQL that they come to. Nodes and links are joined with their results only if
 * a choice needs those.
 *
 * @param columns none stands for all
 * @param limit 0 for none
 */
public record QueryPlan(
        QueryTable table,
        List<QueryColumn> columns,
        List<Filter> filters,
        When when,
        Optional<QueryColumn> order,
        boolean descending,
        int limit) {
    /** Which results are meant. */
    public enum When {
        AT_CLOCK,
        /** Of the chosen element. */
        SERIES,
        ALL_TIMES
    }

    /** How a filter compares. */
    public enum Test {
        BELOW("<"),
        AT_MOST("<="),
        EQUAL("="),
        UNEQUAL("<>"),
        AT_LEAST(">="),
        ABOVE(">"),
        CONTAINS("ilike"),
        EMPTY("is null");

        private final String sql;

        Test(String sql) {
            this.sql = sql;
        }

        public String sql() {
            return sql;
        }
    }

    /** The value is a Double, a Boolean or a text. A text is quoted, so it stays a value whatever is in it. */
    public record Filter(QueryColumn column, Test test, Object value) {
        String sql(String name) {
            if (test == Test.EMPTY) {
                return column.type() == QueryColumn.Type.TEXT
                        ? "coalesce(" + name + ", '') = ''"
                        : name + " " + test.sql();
            }
            String text = value instanceof Double number
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : value.toString();
            String literal = test == Test.CONTAINS
                    ? quoted("%" + text.replaceAll("[\\\\%_]", "\\\\$0") + "%")
                    : value instanceof Double || value instanceof Boolean ? text : quoted(text);
            return name + " " + test.sql() + " " + literal;
        }

        private static String quoted(String text) {
            return "'" + text.replace("'", "''") + "'";
        }
    }

    /** The columns to choose from for a table: its name, its results if it has any, and the rest of its own. */
    public static List<QueryColumn> choicesFor(QueryTable table) {
        return Stream.of(
                        table.columns().subList(0, 1),
                        table.results().map(QueryTable::columns).orElse(List.of()),
                        table.columns())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public String sql() {
        Optional<QueryTable> results = table.results().filter(unused -> when != When.AT_CLOCK || namesAResult());
        List<String> names = new ArrayList<>(columns.stream().map(this::nameOf).toList());
        List<String> conditions = new ArrayList<>();
        if (results.isPresent()) {
            if (when != When.ALL_TIMES) {
                conditions.add(
                        when == When.AT_CLOCK ? "time_s = " + Query.TIME : table.name() + ".id = " + Query.ELEMENT);
            }
            if (when != When.AT_CLOCK && !names.isEmpty() && !names.contains("time_s") && !names.contains("time_h")) {
                names.add(0, "time_h");
            }
        }
        filters.forEach(filter -> conditions.add(filter.sql(nameOf(filter.column()))));
        StringJoiner lines = new StringJoiner("\n");
        lines.add("select " + (names.isEmpty() ? "*" : String.join(", ", names)));
        lines.add("from " + table.name()
                + results.map(joined -> " join " + joined.name() + " using (id)")
                        .orElse(""));
        if (!conditions.isEmpty()) {
            lines.add("where " + String.join(" and ", conditions));
        }
        Optional<String> sorting = order.map(column -> nameOf(column) + (descending ? " desc" : ""))
                .or(() -> results.filter(unused -> when == When.SERIES).map(unused -> "time_s"));
        String end = sorting.map(by -> "order by " + by).orElse("") + (limit > 0 ? " limit " + limit : "");
        return end.isEmpty() ? lines.toString() : lines.add(end.strip()).toString();
    }

    /** Elements and their results both have an id. */
    private String nameOf(QueryColumn column) {
        return column.name().equals("id") && table.results().isPresent() ? table.name() + ".id" : column.name();
    }

    private boolean namesAResult() {
        return Stream.of(columns.stream(), filters.stream().map(Filter::column), order.stream())
                .flatMap(named -> named)
                .anyMatch(column -> !table.columns().contains(column));
    }
}
