package org.waterloop.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.hydraulics.law.TankGeometry;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.LinkFields;
import org.waterloop.quality.MassBalance;
import org.waterloop.simulation.Energy;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.operation.Timing;

/** Writes results as EPANET's binary output file, which many other programs read. */
@SuppressWarnings("EnumOrdinal") // The enums whose ordinals are written say that they follow EPANET's codes.
public final class OutWriter {
    static final int MAGIC = 516_114_521;
    static final int NAME_WIDTH = 32;
    private static final int VERSION = 20_012;
    private static final int TITLE_WIDTH = 80;
    private static final int PATH_WIDTH = 260;

    private final Model model;
    private final Options options;
    private final Units units;
    private final OutColumns values;
    private final BinaryWriter out;
    /** For each node of the model, its number in the file, from 1. */
    private final int[] numbers;

    OutWriter(Model model, OutputStream stream) {
        this.model = model;
        options = model.options();
        units = Units.of(options);
        values = new OutColumns(model);
        out = new BinaryWriter(stream);
        numbers = new int[values.nodes.length];
        for (int index = 0; index < numbers.length; index++) {
            numbers[values.nodes[index]] = index + 1;
        }
    }

    /** The two names are only noted in the file. */
    public static void write(Results results, String modelName, String reportName, OutputStream stream)
            throws IOException {
        OutWriter writer = new OutWriter(results.model(), stream);
        writer.writeStart(modelName, reportName);
        writer.writeEnergy(results);
        if (writer.options.get(Options.STATISTIC) == Options.Statistic.NONE) {
            for (int period = 0; period < results.periodCount(); period++) {
                writer.writePeriod(results.snapshot(period));
            }
            writer.writeEnd(results, results.periodCount());
            return;
        }
        OutValues statistics = new OutValues(results);
        for (int period = 0; period < statistics.periodCount(); period++) {
            for (OutColumn column : OutColumn.values()) {
                writer.out.reals(statistics.column(period, column));
            }
        }
        writer.writeEnd(results, statistics.periodCount());
    }

    /** All that comes before the energy figures. */
    void writeStart(String modelName, String reportName) throws IOException {
        writeHeader(modelName, reportName);
        writeNetwork();
        out.flush();
    }

    /** Seven numbers for each pump, and the demand charge. */
    long energySize() {
        return (7L * count(model.links(), Pump.class) + 1) * Float.BYTES;
    }

    void writePeriod(Snapshot snapshot) throws IOException {
        for (OutColumn column : OutColumn.values()) {
            out.reals(values.read(snapshot, column));
        }
    }

    private int number(String node) {
        return numbers[model.nodes().position(node)];
    }

    private void writeHeader(String modelName, String reportName) throws IOException {
        QualityKind quality = options.get(Options.QUALITY);
        Timing timing = Timing.of(model);
        out.whole(
                MAGIC,
                VERSION,
                model.nodes().size(),
                model.nodes().size() - count(model.nodes(), Junction.class),
                model.links().size(),
                count(model.links(), Pump.class));
        out.whole(
                count(model.links(), Valve.class) + count(model.links(), Hydrant.class),
                quality.ordinal(),
                quality == QualityKind.TRACE ? number(options.get(Options.TRACE_NODE)) : 0);
        out.whole(
                options.get(Options.FLOW_UNIT).ordinal(),
                options.get(Options.PRESSURE_UNIT).ordinal(),
                options.get(Options.STATISTIC).ordinal());
        out.whole((int) timing.reportStart(), (int) timing.reportStep(), (int) timing.stop());
        List<String> title = (options.get(Options.TITLE).isEmpty()
                        ? options.get(Options.DESCRIPTION)
                        : options.get(Options.TITLE))
                .lines()
                .toList();
        for (int line = 0; line < 3; line++) {
            out.text(line < title.size() ? title.get(line) : "", TITLE_WIDTH);
        }
        out.text(modelName, PATH_WIDTH);
        out.text(reportName, PATH_WIDTH);
        out.text(
                quality == QualityKind.AGE || quality == QualityKind.TRACE
                        ? quality.name()
                        : options.get(Options.CHEMICAL_NAME),
                NAME_WIDTH);
        out.text(
                quality == QualityKind.AGE
                        ? "hrs"
                        : units.unit(Dimension.QUALITY).symbol(),
                NAME_WIDTH);
    }

    private static int count(List<? extends Element> elements, Class<?> kind) {
        return (int) elements.stream().filter(kind::isInstance).count();
    }

    private void writeNetwork() throws IOException {
        List<Node> nodes = Arrays.stream(values.nodes)
                .mapToObj(position -> model.nodes().get(position))
                .toList();
        List<Node> stores =
                nodes.stream().filter(node -> !(node instanceof Junction)).toList();
        writeNames(nodes);
        writeNames(model.links());
        out.whole(model.links().stream().mapToInt(link -> number(link.from())).toArray());
        out.whole(model.links().stream().mapToInt(link -> number(link.to())).toArray());
        out.whole(model.links().stream().mapToInt(OutWriter::typeCode).toArray());
        out.whole(stores.stream().mapToInt(node -> number(node.id())).toArray());
        for (Node node : stores) {
            out.real(node instanceof Tank tank ? meanArea(tank) / (Physics.FOOT * Physics.FOOT) : 0);
        }
        for (Node node : nodes) {
            out.real(units.fromModel(Dimension.LENGTH, node.elevation()));
        }
        for (Field<Double> field : List.of(LinkFields.LENGTH, LinkFields.DIAMETER)) {
            for (Link link : model.links()) {
                out.real(units.fromModel(field.dimension(), field.number(link)));
            }
        }
    }

    private double meanArea(Tank tank) {
        TankGeometry geometry = TankGeometry.of(tank, model);
        TankLevels levels = tank.levels();
        double height = levels.maximum() - levels.minimum();
        return height > 0
                ? (geometry.volumeAt(levels.maximum()) - geometry.volumeAt(levels.minimum())) / height
                : geometry.areaAt(levels.initial());
    }

    /** A name that is too long ends in its number instead, so that it stays unlike the others. */
    private void writeNames(List<? extends Element> elements) throws IOException {
        for (int index = 0; index < elements.size(); index++) {
            String name = elements.get(index).id();
            if (!BinaryWriter.shortened(name, NAME_WIDTH - 1).equals(name)) {
                String ending = "~" + (index + 1);
                name = BinaryWriter.shortened(name, NAME_WIDTH - 1 - ending.length()) + ending;
            }
            out.text(name, NAME_WIDTH);
        }
    }

    /** A hydrant is written as a general purpose valve, the nearest that the format has. */
    private static int typeCode(Link link) {
        if (link instanceof Pipe pipe) {
            return pipe.checkValve() ? 0 : 1;
        }
        return link instanceof Pump ? 2 : 3 + (link instanceof Valve valve ? valve.type() : ValveType.GPV).ordinal();
    }

    void writeEnergy(Results results) throws IOException {
        for (Energy.Use use : results.energy().pumps()) {
            out.whole(model.links().position(use.pump()) + 1);
            for (double figure : energyFigures(use, options)) {
                out.real(figure);
            }
        }
        out.real(results.energy().demandCharge());
        out.flush();
    }

    /** Percent of the time, percent efficiency, kWh per m³ or per million gallons, mean kW, peak kW, and cost per day. */
    static double[] energyFigures(Energy.Use use, Options options) {
        double volume = options.get(Options.FLOW_UNIT).isMetric()
                ? 1
                : FlowUnit.MGD.unit().size() * Times.DAY;
        return new double[] {
            100 * use.running(),
            100 * use.efficiency(),
            Unit.KILOWATT_HOUR.fromModel(use.energyPerVolume() * volume),
            use.meanPower() / 1000,
            use.peakPower() / 1000,
            use.costPerDay()
        };
    }

    void writeEnd(Results results, int periodCount) throws IOException {
        Timing timing = Timing.of(model);
        double perHour = Unit.KILOWATT_HOUR.size() / Math.max(timing.stop() - timing.start(), 1);
        MassBalance mass = results.massBalance().orElse(new MassBalance(0, 0, 0, 0, 0, 0, 0, 0, 0));
        for (double total : new double[] {mass.bulk(), mass.wall(), mass.tank(), mass.source()}) {
            out.real(total * perHour);
        }
        out.whole(periodCount, results.summary().lastSymptom().ordinal(), MAGIC);
        out.flush();
    }
}
