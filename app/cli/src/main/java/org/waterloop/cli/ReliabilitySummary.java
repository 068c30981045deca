package org.waterloop.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Times;
import org.waterloop.simulation.operation.Timing;
import org.waterloop.study.security.Cluster;
import org.waterloop.study.security.Consequence;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.SupplySecurity;
import org.waterloop.study.security.Verdict;

/** The few lines that tell what a study of supply security found. */
final class ReliabilitySummary {
    private static final int LISTED = 10;

    private ReliabilitySummary() {}

    static void print(String subject, SupplySecurity study, List<Consequence> consequences, PrintWriter out) {
        Model model = study.model();
        SupplyRule rule = study.rule();
        Consequence undisturbed = study.undisturbed();
        out.println(subject + ": " + Summary.size(model));
        Summary.line(
                out,
                "Calculated",
                Summary.count(consequences.size(), "outage") + ", "
                        + Times.format(model.options().get(Options.START)) + " to "
                        + Times.format(Duration.ofSeconds(Timing.of(model).stop())));
        Summary.line(
                out,
                "Undisturbed",
                undisturbed.verdict() == Verdict.UNSOLVED
                        ? "not solved"
                        : format("%.1f of %.1f m³ not delivered", undisturbed.shortfall(), undisturbed.required()));
        study.lowestPressure()
                .ifPresent(lowest -> Summary.line(
                        out,
                        "Lowest pressure",
                        format(
                                "%.0f kPa at node %s, %s; %s below %.0f kPa",
                                lowest.pressure() * SupplyRule.KILOPASCALS_PER_METRE,
                                lowest.node(),
                                Times.format(lowest.time()),
                                Summary.count(study.lowPressures().size(), "node"),
                                rule.leastPressure() * SupplyRule.KILOPASCALS_PER_METRE)));
        Summary.line(
                out, "Rule", format("%.0f %% for clusters of %.0f households", 100 * rule.share(), rule.households()));
        Summary.line(
                out,
                "Verdicts",
                format(
                        "%d fail, %d not solved, %d hit only small clusters, %d pass",
                        count(consequences, Verdict.FAIL),
                        count(consequences, Verdict.UNSOLVED),
                        count(consequences, Verdict.SMALL_CLUSTER),
                        count(consequences, Verdict.PASS)));
        consequences.stream()
                .filter(each -> each.verdict() != Verdict.UNSOLVED && each.shortfall() > undisturbed.shortfall() + 0.05)
                .sorted(Consequence.WORST_FIRST)
                .limit(LISTED)
                .forEach(each -> Summary.line(out, each.verdict() == Verdict.FAIL ? "Fails" : "Short", describe(each)));
    }

    static String name(Outage outage) {
        return outage.equals(Outage.NONE)
                ? "nothing"
                : outage.kind().name().toLowerCase(Locale.ROOT) + " " + outage.id();
    }

    private static String describe(Consequence consequence) {
        Cluster cluster = consequence.cluster();
        return format("%s: %.1f m³ not delivered", name(consequence.outage()), consequence.shortfall())
                + (cluster == null
                        ? ""
                        : format(
                                "; %.0f households %s %s get %.0f %%",
                                cluster.households(),
                                cluster.isGroup() ? "in" : "around",
                                cluster.name(),
                                100 * cluster.share()));
    }

    private static long count(List<Consequence> consequences, Verdict verdict) {
        return consequences.stream().filter(each -> each.verdict() == verdict).count();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be the only use of its library.
    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
