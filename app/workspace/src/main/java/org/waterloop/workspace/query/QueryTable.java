package org.waterloop.workspace.query;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.waterloop.model.Units;

/** A table that SQL can read. One that runs through time starts with the columns {@code time_s} and {@code id}. */
public final class QueryTable {
    /** Where the rows come from. */
    public enum Source {
        INPUT,
        /** Pumping over a run. */
        TOTALS,
        /** Results at each reporting time. */
        PERIODS
    }

    private final String name;
    private final Source source;
    private final List<QueryColumn> columns;
    private final BiFunction<Dataset, Units, Cells> content;

    QueryTable(String name, Source source, List<QueryColumn> columns, BiFunction<Dataset, Units, Cells> content) {
        this.name = name;
        this.source = source;
        this.columns = List.copyOf(columns);
        this.content = content;
    }

    public static List<QueryTable> all() {
        return Catalogue.ALL;
    }

    static Optional<QueryTable> named(String name) {
        return all().stream().filter(table -> table.name.equalsIgnoreCase(name)).findFirst();
    }

    public String name() {
        return name;
    }

    public Source source() {
        return source;
    }

    public List<QueryColumn> columns() {
        return columns;
    }

    Optional<QueryColumn> column(String name) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The table that has this one's elements through time. */
    public Optional<QueryTable> results() {
        return source == Source.INPUT ? named(name.replaceFirst("s$", "_results")) : Optional.empty();
    }

    Cells cells(Dataset data, Units units) {
        return content.apply(data, units);
    }

    private static final class Catalogue {
        static final List<QueryTable> ALL = Stream.of(InputTables.network(), ResultTables.all(), InputTables.others())
                .flatMap(List::stream)
                .toList();
    }
}
