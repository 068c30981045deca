package org.waterloop.formats.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Limits;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Energy;

/** A binary results file, ours or EPANET's, read a column at a time. Values are in the file's own units. */
public final class OutFile implements Closeable {
    private static final int HEADER = 884;
    private static final int ENDING = 28;

    private final Path path;
    private final FileChannel channel;
    private final List<String> nodes;
    private final List<String> links;
    private final FlowUnit flowUnit;
    private final PressureUnit pressureUnit;
    private final long reportStart;
    private final long reportStep;
    private final int periodCount;
    private final long firstPeriod;
    private final int[] header = new int[15];

    @SuppressWarnings("EnumOrdinal") // The units are declared in the order of the file's codes.
    private OutFile(Path path, FileChannel channel) throws IOException {
        this.path = path;
        this.channel = channel;
        long size = channel.size();
        if (size < Integer.BYTES || read(0, Integer.BYTES).getInt() != OutWriter.MAGIC) {
            throw refusal(
                    path,
                    "this is no results file of Waterloop or EPANET; if ALEID wrote it, calculate the project again");
        }
        if (size < HEADER + ENDING) {
            throw damaged();
        }
        read(0, HEADER).asIntBuffer().get(header);
        ByteBuffer ending = read(size - 12, 12);
        periodCount = ending.getInt(0);
        long nodeCount = header[2];
        long linkCount = header[4];
        firstPeriod = HEADER + 36 * nodeCount + 52 * linkCount + 8L * header[3] + 28L * header[5] + 4;
        boolean sane = Arrays.stream(header).allMatch(value -> value >= 0)
                && periodCount >= 0
                && header[3] <= nodeCount
                && header[5] <= linkCount
                && header[9] < FlowUnit.values().length
                && header[10] < PressureUnit.values().length;
        if (!sane
                || ending.getInt(8) != OutWriter.MAGIC
                || firstPeriod > size
                || size != firstPeriod + periodCount * (16 * nodeCount + 32 * linkCount) + ENDING) {
            throw damaged();
        }
        if (Math.max(nodeCount, linkCount) > Limits.ELEMENTS) {
            throw refusal(path, "there are more elements of one kind than the limit of {0}", Limits.ELEMENTS);
        }
        if (periodCount - 1 > Limits.REPORT_STEPS) {
            throw refusal(
                    path, "this results file has more reporting times than the limit of {0}", Limits.REPORT_STEPS + 1);
        }
        flowUnit = FlowUnit.values()[header[9]];
        pressureUnit = PressureUnit.values()[header[10]];
        reportStart = header[12];
        reportStep = Math.max(1, header[13]);
        nodes = names(HEADER, header[2]);
        links = names(HEADER + OutWriter.NAME_WIDTH * nodeCount, header[4]);
    }

    /** Throws a {@link ProblemException} for a file that is missing, of another kind or damaged. */
    public static OutFile open(Path path) {
        try {
            FileChannel channel = FileChannel.open(Disk.requireOrdinary(path));
            try {
                return new OutFile(path, channel);
            } catch (IOException | ProblemException failure) {
                channel.close();
                throw failure;
            } catch (OutOfMemoryError full) {
                channel.close();
                throw new ProblemException(Limits.outOfMemory().at(new Problem.Place(path.toString(), 0)));
            }

        } catch (IOException failure) {
            throw refusal(path, "cannot be read: {0}", SafeFiles.cause(failure));
        }
    }

    private ByteBuffer read(long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                throw damaged();
            }
        }
        return bytes.flip();
    }

    /** EPANET copies names byte for byte from its input, so those that are not UTF-8 are taken as Latin-1. */
    private List<String> names(long position, int count) throws IOException {
        ByteBuffer bytes = read(position, OutWriter.NAME_WIDTH * count);
        List<String> names = new ArrayList<>();
        byte[] name = new byte[OutWriter.NAME_WIDTH];
        while (bytes.hasRemaining()) {
            bytes.get(name);
            int length = 0;
            while (length < name.length && name[length] != 0) {
                length++;
            }
            String text = new String(name, 0, length, StandardCharsets.UTF_8);
            names.add(text.indexOf('\uFFFD') < 0 ? text : new String(name, 0, length, StandardCharsets.ISO_8859_1));
        }
        return List.copyOf(names);
    }

    /** Their names, in the order of the values in a {@link #column}. */
    public List<String> nodes() {
        return nodes;
    }

    public List<String> links() {
        return links;
    }

    FlowUnit flowUnit() {
        return flowUnit;
    }

    PressureUnit pressureUnit() {
        return pressureUnit;
    }

    QualityKind quality() {
        return Arrays.stream(QualityKind.values()).skip(header[7]).findFirst().orElse(QualityKind.NONE);
    }

    Optional<String> tracedNode() {
        return header[8] > 0 && header[8] <= nodes.size() ? Optional.of(nodes.get(header[8] - 1)) : Optional.empty();
    }

    boolean isStatistic() {
        return header[11] != 0;
    }

    /** The input file as the program that wrote this one knew it. */
    String modelName() throws IOException {
        return new String(read(300, 260).array(), StandardCharsets.UTF_8).replaceFirst("(?s)\\x00.*", "");
    }

    /** The file does not hold the peak of all pumps together, so the sum of their peaks stands in for it. */
    Energy energy() {
        double seconds = header[14] > 0 ? header[14] : (double) Times.HOUR;
        double volume = flowUnit.isMetric() ? 1 : FlowUnit.MGD.unit().size() * Times.DAY;
        List<Energy.Use> pumps = new ArrayList<>();
        try {
            ByteBuffer bytes = read(firstPeriod - 28L * header[5] - 4, 28 * header[5] + 4);
            for (int pump = 0; pump < header[5]; pump++) {
                int link = bytes.getInt() - 1;
                float[] figures = {
                    bytes.getFloat(),
                    bytes.getFloat(),
                    bytes.getFloat(),
                    bytes.getFloat(),
                    bytes.getFloat(),
                    bytes.getFloat()
                };
                if (link < 0 || link >= links.size()) {
                    throw damaged();
                }
                pumps.add(new Energy.Use(
                        links.get(link),
                        figures[0] / 100.0,
                        figures[1] / 100.0,
                        Unit.KILOWATT_HOUR.toModel(figures[2]) / volume,
                        1000.0 * figures[3],
                        1000.0 * figures[4],
                        10.0 * figures[3] * figures[0] * seconds,
                        figures[5]));
            }
            return new Energy(
                    pumps, pumps.stream().mapToDouble(Energy.Use::peakPower).sum(), bytes.getFloat(), List.of());
        } catch (IOException failure) {
            throw refusal(path, "cannot be read: {0}", SafeFiles.cause(failure));
        }
    }

    /** The units of the values, for water of standard weight. */
    public Units units() {
        return Units.of(Options.defaults().with(Options.FLOW_UNIT, flowUnit).with(Options.PRESSURE_UNIT, pressureUnit));
    }

    public int periodCount() {
        return periodCount;
    }

    /** Of a period, which is counted from 0. */
    public Duration time(int period) {
        return Duration.ofSeconds(reportStart + period * reportStep);
    }

    /** The period that is at exactly this time, or -1. */
    public int periodAt(Duration time) {
        long since = time.toSeconds() - reportStart;
        return since >= 0 && since % reportStep == 0 && since / reportStep < periodCount
                ? (int) (since / reportStep)
                : -1;
    }

    /** A value for each of the {@link #nodes} or {@link #links}. Throws a {@link ProblemException} if it cannot be read. */
    public float[] column(int period, OutColumn column) {
        long position =
                firstPeriod + Objects.checkIndex(period, periodCount) * (16L * nodes.size() + 32L * links.size());
        for (OutColumn earlier : EnumSet.range(OutColumn.DEMAND, column)) {
            position += earlier == column ? 0 : (long) Float.BYTES * count(earlier);
        }
        float[] values = new float[count(column)];
        try {
            read(position, Float.BYTES * values.length).asFloatBuffer().get(values);
        } catch (IOException failure) {
            throw refusal(path, "cannot be read: {0}", SafeFiles.cause(failure));
        }
        return values;
    }

    private int count(OutColumn column) {
        return column.isOfNodes() ? nodes.size() : links.size();
    }

    private ProblemException damaged() {
        return refusal(path, "this results file is damaged or cut short: its size does not fit its header");
    }

    private static ProblemException refusal(Path path, String template, Object... arguments) {
        return new ProblemException(Problem.error(template, arguments).at(new Problem.Place(path.toString(), 0)));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
