package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Columns;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.VolumeBalance;

/** The few lines that tell what a run found. */
final class Summary {
    private Summary() {}

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String size(Model model) {
        return count(model.nodes().size(), "node") + ", " + count(model.links().size(), "link");
    }

    static void print(Path file, Results results, PrintWriter out) {
        Model model = results.model();
        Units units = Units.of(model.options());
        VolumeBalance volumes = results.volumeBalance();
        String period = Times.format(model.options().get(Options.START)) + " to "
                + Times.format(model.options().get(Options.STOP));
        out.println(file + ": " + size(model));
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
        lowestPressure(results, units).ifPresent(text -> line(out, "Lowest pressure", text));
        line(out, "Volume balance", String.format(Locale.ROOT, "%.5f", volumes.ratio()));
        results.massBalance()
                .ifPresent(mass -> line(out, "Mass balance", String.format(Locale.ROOT, "%.5f", mass.ratio())));
    }

    /** Among the junctions that ask for water, since the others include the suction side of every pump. */
    private static Optional<String> lowestPressure(Results results, Units units) {
        double lowest = Double.POSITIVE_INFINITY;
        int lowestNode = -1;
        int lowestPeriod = 0;
        double[] pressures = new double[results.model().nodes().size()];
        Columns columns = null;
        for (int period = 0; period < results.periodCount(); period++) {
            Snapshot snapshot = results.snapshot(period);
            columns = columns == null ? new Columns(snapshot) : columns;
            columns.read(snapshot, NodeQuantity.PRESSURE, pressures);
            int node = lowestUser(snapshot, pressures, lowest);
            if (node >= 0) {
                lowest = pressures[node];
                lowestNode = node;
                lowestPeriod = period;
            }
        }
        return lowestNode < 0
                ? Optional.empty()
                : Optional.of(show(lowest, units.unit(Dimension.PRESSURE)) + " at node "
                        + results.model().nodes().get(lowestNode).id() + ", "
                        + Times.format(results.time(lowestPeriod)));
    }

    static String show(double value, Unit unit) {
        return String.format(Locale.ROOT, "%.2f %s", unit.fromModel(value), unit.symbol());
    }

    static void line(PrintWriter out, String label, String text) {
        out.println(String.format(Locale.ROOT, "  %-16s %s", label, text));
    }

    /** The user with the lowest pressure below a limit, or -1. */
    private static int lowestUser(Snapshot snapshot, double[] pressures, double limit) {
        int found = -1;
        double lowest = limit;
        for (int node = 0; node < pressures.length; node++) {
            if (pressures[node] < lowest && snapshot.demandEntered(node) > 0) {
                lowest = pressures[node];
                found = node;
            }
        }
        return found;
    }
}
