package org.waterloop.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.waterloop.model.Dimension;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Tank;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.quality.MassBalance;
import org.waterloop.simulation.Energy;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.VolumeBalance;
import org.waterloop.simulation.operation.Timing;

/** A run in words and tables, with the parts that the model's report options ask for. */
public final class TextReport {
    static final String OPENING = "Waterloop report on ";

    private static final String ITEM = "%-28s %s";
    private static final String AMOUNT = "%-28s %16.3f";
    private static final String RATIO = "%-28s %16.5f";

    private final Results results;
    private final Model model;
    private final Options options;
    private final Pages pages;

    private TextReport(Results results, String modelName, Writer out) {
        this.results = results;
        model = results.model();
        options = model.options();
        pages = new Pages(out, options.get(Options.PAGE_SIZE), modelName);
    }

    /** The log must have followed the run, if the model asks for its status. */
    public static void write(Results results, String modelName, StatusLog log, Writer out) throws IOException {
        TextReport report = new TextReport(results, modelName, out);
        Options options = report.options;
        report.pages.line(OPENING + modelName);
        for (String line : (options.get(Options.DESCRIPTION) + "\n" + options.get(Options.TITLE))
                .strip()
                .lines()
                .toList()) {
            report.pages.line(line);
        }
        if (options.get(Options.REPORT_SUMMARY)) {
            report.writeSummary();
        }
        report.writePart(
                "Problems",
                results.problems().stream()
                        .filter(problem -> problem.isError() || options.get(Options.REPORT_MESSAGES))
                        .map(Problem::toString)
                        .toList());
        report.writePart("Status", log.lines());
        report.writeVolumes();
        if (results.massBalance().isPresent()) {
            report.writeMasses(results.massBalance().get());
        }
        if (options.get(Options.REPORT_ENERGY) && !results.energy().pumps().isEmpty()) {
            report.writeEnergy();
        }
        new ReportTables(results).write(report.pages);
    }

    private void writePart(String name, List<String> lines) throws IOException {
        if (!lines.isEmpty()) {
            pages.begin(name);
        }
        for (String line : lines) {
            pages.line(line);
        }
    }

    private void writeSummary() throws IOException {
        Timing timing = Timing.of(options);
        pages.begin("Summary");
        for (Class<?> kind : List.of(
                Junction.class, Reservoir.class, Tank.class, Pipe.class, Pump.class, Valve.class, Hydrant.class)) {
            pages.line(
                    ITEM,
                    kind.getSimpleName() + "s",
                    Stream.concat(model.nodes().stream(), model.links().stream())
                            .filter(kind::isInstance)
                            .count());
        }
        pages.line(
                ITEM,
                "Head loss formula",
                options.get(Options.HEAD_LOSS_FORMULA).label());
        Unit pressure = Units.of(options).unit(Dimension.PRESSURE);
        double threshold =
                options.get(Options.PRESSURE_DRIVEN) ? pressure.fromModel(options.get(Options.PRESSURE_THRESHOLD)) : 0;
        pages.line(
                ITEM,
                "Global pressure threshold",
                threshold > 0 ? Message.of("{0} {1}", threshold, pressure.symbol()) : "none");
        pages.line(ITEM, "Demand multiplier", Message.of("{0}", options.get(Options.DEMAND_MULTIPLIER)));
        pages.line(ITEM, "Year", options.find(Options.YEAR).map(String::valueOf).orElse("none"));
        pages.line(
                ITEM,
                "Period",
                Message.of(
                        "{0} to {1}, in steps of at most {2}",
                        options.get(Options.START),
                        options.get(Options.STOP),
                        Duration.ofSeconds(timing.hydraulicStep())));
        pages.line(ITEM, "Flow accuracy", Message.of("{0}", options.get(Options.ACCURACY)));
        pages.line(ITEM, "Accurate tanks and loops", options.get(Options.ACCURATE) ? "yes" : "no");
        String followed = switch (options.get(Options.QUALITY)) {
            case NONE -> "";
            case CHEMICAL -> options.get(Options.CHEMICAL_NAME);
            case AGE -> "age";
            case TRACE -> "trace of node " + options.get(Options.TRACE_NODE);
        };
        pages.line(
                ITEM,
                "Water quality",
                followed.isEmpty()
                        ? "none"
                        : Message.of("{0}, in steps of {1}", followed, Duration.ofSeconds(timing.qualityStep())));
        pages.line(
                ITEM,
                "Steps, iterations",
                results.summary().steps() + ", " + results.summary().iterations());
    }

    private void writeVolumes() throws IOException {
        VolumeBalance volumes = results.volumeBalance();
        Unit unit = Units.of(options).unit(Dimension.VOLUME);
        pages.begin("Volume balance (" + unit.symbol() + ")");
        pages.line(AMOUNT, "Inflow", unit.fromModel(volumes.inflow()));
        pages.line(AMOUNT, "Delivered", unit.fromModel(volumes.consumed()));
        pages.line(AMOUNT, "Emitters", unit.fromModel(volumes.emitted()));
        pages.line(AMOUNT, "Leaks", unit.fromModel(volumes.leaked()));
        pages.line(AMOUNT, "Into fixed heads", unit.fromModel(volumes.returned()));
        pages.line(AMOUNT, "Overflow", unit.fromModel(volumes.spilled()));
        pages.line(AMOUNT, "Added to tanks", unit.fromModel(volumes.stored()));
        pages.line(RATIO, "Out over in", volumes.ratio());
        pages.line(AMOUNT, "Asked but not delivered", unit.fromModel(volumes.deficit()));
    }

    private void writeMasses(MassBalance masses) throws IOException {
        pages.begin("Mass balance (" + Units.of(options).unit(Dimension.QUALITY).symbol() + " × m³)");
        pages.line(AMOUNT, "At the start", masses.initial());
        pages.line(AMOUNT, "Inflow", masses.inflow());
        pages.line(AMOUNT, "Outflow", masses.outflow());
        pages.line(AMOUNT, "Lost by reactions", masses.reacted());
        pages.line(AMOUNT, "At the end", masses.remaining());
        pages.line(RATIO, "Out over in", masses.ratio());
    }

    private void writeEnergy() throws IOException {
        String heads = "%-16s%12s%12s%12s%12s%12s%12s";
        String perVolume = options.get(Options.FLOW_UNIT).isMetric() ? "kWh/m³" : "kWh/Mgal";
        pages.begin(
                "Energy",
                String.format(heads, "Pump", "Running", "Efficiency", "Energy", "Mean", "Peak", "Cost"),
                String.format(heads, "", "%", "%", perVolume, "kW", "kW", "per day"));
        for (Energy.Use use : results.energy().pumps()) {
            pages.line(
                    "%-16s" + " %11.2f".repeat(6),
                    use.pump(),
                    Arrays.stream(OutWriter.energyFigures(use, options)).boxed().toArray());
        }
        pages.line("%-76s%12.2f", "Demand charge", results.energy().demandCharge());
        pages.line("%-76s%12.2f", "Total cost", results.energy().totalCost());
    }
}
