package org.waterloop.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.VolumeBalance;
import org.waterloop.study.scenario.LowestPressure;

/** The few lines that tell what a run found. */
final class Summary {
    private Summary() {}

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String size(Model model) {
        return count(model.nodes().size(), "node") + ", " + count(model.links().size(), "link");
    }

    static void print(String subject, Results results, PrintWriter out) {
        Model model = results.model();
        Units units = Units.of(model.options());
        VolumeBalance volumes = results.volumeBalance();
        String period = Times.format(Duration.ofSeconds(results.timing().start())) + " to "
                + Times.format(Duration.ofSeconds(results.timing().stop()));
        out.println(subject + ": " + size(model));
        line(
                out,
                "Calculated",
                period + " in " + count(results.summary().steps(), "step") + " and "
                        + count(results.summary().iterations(), "iteration"));
        double asked = volumes.consumed() + volumes.deficit();
        line(
                out,
                "Delivered",
                show(volumes.consumed(), units.unit(Dimension.VOLUME))
                        + String.format(
                                Locale.ROOT,
                                " (%.2f %% of demand)",
                                asked > 0 ? 100 * volumes.consumed() / asked : 100));
        LowestPressure.of(results)
                .ifPresent(lowest -> line(
                        out,
                        "Lowest pressure",
                        show(lowest.pressure(), units.unit(Dimension.PRESSURE)) + " at node " + lowest.node() + ", "
                                + Times.format(lowest.time())));
        line(out, "Volume balance", String.format(Locale.ROOT, "%.5f", volumes.ratio()));
        results.massBalance()
                .ifPresent(mass -> line(out, "Mass balance", String.format(Locale.ROOT, "%.5f", mass.ratio())));
    }

    static String show(double value, Unit unit) {
        return String.format(Locale.ROOT, "%.2f %s", unit.fromModel(value), unit.symbol());
    }

    static void line(PrintWriter out, String label, String text) {
        out.println(String.format(Locale.ROOT, "  %-16s %s", label, text));
    }
}
