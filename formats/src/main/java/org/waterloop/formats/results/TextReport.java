package org.waterloop.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.waterloop.model.Dimension;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Outlets;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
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

    private static final String LONGEST_LABEL = "Accurate tanks and loops";

    private static final Message NONE = Message.of("none");

    private final Results results;
    private final Model model;
    private final Options options;
    private final Pages pages;
    private final String itemFormat;
    private final ReportLanguage language;

    private TextReport(Results results, String modelName, ReportLanguage language, Writer out) {
        this.language = language;
        itemFormat = "%-" + Math.max(28, language.say(LONGEST_LABEL).length()) + "s %s";
        this.results = results;
        model = results.model();
        options = model.options();
        pages = new Pages(out, options.get(Options.PAGE_SIZE), modelName, language);
    }

    /** The log must have followed the run, if the model asks for its status. */
    public static void write(Results results, String modelName, StatusLog log, Writer out) throws IOException {
        write(results, modelName, log, ReportLanguage.ENGLISH, out);
    }

    /** The same in another language. */
    public static void write(Results results, String modelName, StatusLog log, ReportLanguage language, Writer out)
            throws IOException {
        TextReport report = new TextReport(results, modelName, language, out);
        Options options = report.options;
        report.pages.line(language.say("Waterloop report on {0}", modelName));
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
                        .map(language::say)
                        .toList());
        report.writePart("Status", log.lines(language));
        report.writeVolumes();
        if (results.massBalance().isPresent()) {
            report.writeMasses(results.massBalance().get());
        }
        if (options.get(Options.REPORT_ENERGY) && !results.energy().pumps().isEmpty()) {
            report.writeEnergy();
        }
        new ReportTables(results, language).write(report.pages);
    }

    private void writePart(String name, List<String> lines) throws IOException {
        if (!lines.isEmpty()) {
            pages.begin(language.say(name));
        }
        for (String line : lines) {
            pages.line(line);
        }
    }

    private void writeSummary() throws IOException {
        Timing timing = results.timing();
        pages.begin(language.say("Summary"));
        item("Junctions", count(Junction.class));
        item(
                "Reservoirs",
                model.nodes().stream().filter(Outlets.otherFixedHeads(model)).count());
        item("Tanks", count(Tank.class));
        item("Pipes", count(Pipe.class));
        item("Pumps", count(Pump.class));
        item("Valves", count(Valve.class));
        item("Hydrants", count(Hydrant.class));
        item("Head loss formula", options.get(Options.HEAD_LOSS_FORMULA).label());
        Unit pressure = Units.of(options).unit(Dimension.PRESSURE);
        double threshold =
                options.get(Options.PRESSURE_DRIVEN) ? pressure.fromModel(options.get(Options.PRESSURE_THRESHOLD)) : 0;
        item(
                "Global pressure threshold",
                threshold > 0 ? Message.of("{0} {1}", ReportLanguage.figure(threshold), pressure.symbol()) : NONE);
        item("Demand multiplier", ReportLanguage.figure(options.get(Options.DEMAND_MULTIPLIER)));
        item(
                "Year",
                options.find(Options.YEAR).map(year -> Message.of("{0}", year)).orElse(NONE));
        item(
                "Period",
                Message.of(
                        "{0} to {1}, in steps of at most {2}",
                        Duration.ofSeconds(timing.start()),
                        Duration.ofSeconds(timing.stop()),
                        Duration.ofSeconds(timing.hydraulicStep())));
        item("Flow accuracy", ReportLanguage.figure(options.get(Options.ACCURACY)));
        item(LONGEST_LABEL, Message.of(options.get(Options.ACCURATE) ? "yes" : "no"));
        Message followed = switch (options.get(Options.QUALITY)) {
            case NONE -> NONE;
            case CHEMICAL -> Message.of("{0}", options.get(Options.CHEMICAL_NAME));
            case AGE -> Message.of("age");
            case TRACE -> Message.of("trace of node {0}", options.get(Options.TRACE_NODE));
        };
        item(
                "Water quality",
                followed.equals(NONE)
                        ? NONE
                        : Message.of("{0}, in steps of {1}", followed, Duration.ofSeconds(timing.qualityStep())));
        item(
                "Steps, iterations",
                results.summary().steps() + ", " + results.summary().iterations());
    }

    private long count(Class<?> kind) {
        return Stream.concat(model.nodes().stream(), model.links().stream())
                .filter(kind::isInstance)
                .count();
    }

    private void item(String label, Object value) throws IOException {
        pages.line(itemFormat, language.say(label), language.say("{0}", value));
    }

    private void amount(String label, double value) throws IOException {
        item(label, language.number("%16.3f", value));
    }

    private void ratio(String label, double value) throws IOException {
        item(label, language.number("%16.5f", value));
    }

    private void writeVolumes() throws IOException {
        VolumeBalance volumes = results.volumeBalance();
        Unit unit = Units.of(options).unit(Dimension.VOLUME);
        pages.begin(language.say("Volume balance ({0})", unit.symbol()));
        amount("Inflow", unit.fromModel(volumes.inflow()));
        amount("Delivered", unit.fromModel(volumes.consumed()));
        amount("Emitters", unit.fromModel(volumes.emitted()));
        amount("Leaks", unit.fromModel(volumes.leaked()));
        amount(
                count(Hydrant.class) > 0 ? "Hydrants and fixed heads" : "Into fixed heads",
                unit.fromModel(volumes.returned()));
        amount("Overflow", unit.fromModel(volumes.spilled()));
        amount("Added to tanks", unit.fromModel(volumes.stored()));
        ratio("Out over in", volumes.ratio());
        amount("Asked but not delivered", unit.fromModel(volumes.deficit()));
    }

    private void writeMasses(MassBalance masses) throws IOException {
        pages.begin(language.say(
                "Mass balance ({0} × m³)",
                Units.of(options).unit(Dimension.QUALITY).symbol()));
        amount("At the start", masses.initial());
        amount("Inflow", masses.inflow());
        amount("Outflow", masses.outflow());
        amount("Lost by reactions", masses.reacted());
        amount("At the end", masses.remaining());
        ratio("Out over in", masses.ratio());
    }

    private void writeEnergy() throws IOException {
        String heads = "%-16s%12s%12s%12s%12s%12s%12s";
        String perVolume = options.get(Options.FLOW_UNIT).isMetric() ? "kWh/m³" : "kWh/Mgal";
        pages.begin(
                language.say("Energy"),
                String.format(
                        Locale.ROOT,
                        heads,
                        Stream.of("Pump", "Running", "Efficiency", "Energy", "Mean", "Peak", "Cost")
                                .map(language::say)
                                .toArray()),
                String.format(Locale.ROOT, heads, "", "%", "%", perVolume, "kW", "kW", language.say("per day")));
        for (Energy.Use use : results.energy().pumps()) {
            pages.line(
                    "%-16s" + " %11s".repeat(6),
                    use.pump(),
                    Arrays.stream(OutWriter.energyFigures(use, options))
                            .mapToObj(figure -> language.number("%.2f", figure))
                            .toArray());
        }
        pages.line(
                "%-76s%12s",
                language.say("Demand charge"),
                language.number("%.2f", results.energy().demandCharge()));
        pages.line(
                "%-76s%12s",
                language.say("Total cost"),
                language.number("%.2f", results.energy().totalCost()));
    }
}
