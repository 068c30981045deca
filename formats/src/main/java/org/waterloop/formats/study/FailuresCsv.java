package org.waterloop.formats.study;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.study.security.Cluster;
import org.waterloop.study.security.Consequence;
import org.waterloop.study.security.Verdict;

/** Writes failures.csv. An outage that could not be solved has no figures, so that nobody takes them for an answer. */
public final class FailuresCsv {
    private static final List<String> COLUMNS = List.of(
            "id",
            "kind",
            "required_m3",
            "delivered_m3",
            "shortfall_m3",
            "nodes_cut_off",
            "worst_node",
            "verdict",
            "undisturbed_shortfall_m3",
            "cluster",
            "cluster_households",
            "cluster_share");

    private FailuresCsv() {}

    /** A row for each outage, in the given order. */
    public static void write(List<Consequence> consequences, Consequence undisturbed, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(COLUMNS);
        for (Consequence each : consequences) {
            csv.text(each.outage().id()).word(each.outage().kind()).number(each.required());
            if (each.verdict() == Verdict.UNSOLVED) {
                csv.text("").text("").text("").text("");
            } else {
                csv.number(each.delivered())
                        .number(each.shortfall())
                        .whole(each.nodesCutOff())
                        .text(Objects.requireNonNullElse(each.worstNode(), ""));
            }
            csv.word(each.verdict())
                    .number(undisturbed.verdict() == Verdict.UNSOLVED ? Double.NaN : undisturbed.shortfall());
            Cluster cluster = each.cluster();
            if (cluster == null || each.verdict() == Verdict.UNSOLVED) {
                csv.text("").text("").text("");
            } else {
                csv.text(cluster.name()).number(cluster.households()).number(cluster.share());
            }
            csv.endRow();
        }
    }
}
