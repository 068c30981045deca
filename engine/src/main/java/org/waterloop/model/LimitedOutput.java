package org.waterloop.model;

import java.util.Set;
import java.util.function.Predicate;

/** Whether the text report and the CSV files of a run go by the output flags of {@link ReportContent}. */
public enum LimitedOutput {
    /** The CSV files hold every element, and the report those that it is asked for. */
    OFF,
    /** Only what is flagged yes. */
    DEFAULT_NO,
    /** All but what is flagged no. */
    DEFAULT_YES;

    /** The names of the nodes, or of the links, that are written. */
    public static Predicate<String> of(Options options, Table<?> table) {
        ReportContent content = options.get(Options.REPORT_CONTENT);
        return switch (options.get(Options.LIMITED_OUTPUT)) {
            case OFF -> name -> true;
            case DEFAULT_NO -> Set.copyOf(content.flagged(table, true))::contains;
            case DEFAULT_YES -> Predicate.not(Set.copyOf(content.flagged(table, false))::contains);
        };
    }

    /** The same for the tables of the text report. */
    public static Predicate<String> ofReport(Options options, Table<?> table) {
        ReportContent content = options.get(Options.REPORT_CONTENT);
        boolean all = table.equals(Table.NODES) ? content.allNodes() : content.allLinks();
        return all || options.get(Options.LIMITED_OUTPUT) != OFF
                ? of(options, table)
                : Set.copyOf(content.flagged(table, true))::contains;
    }
}
