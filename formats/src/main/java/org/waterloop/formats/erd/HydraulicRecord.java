package org.waterloop.formats.erd;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.waterloop.model.Limits;

/** One group's record. Its tables are found at once, and can then be read side by side, a step at a time. */
final class HydraulicRecord {
    /** In the order of the file, which is not that of the flags. */
    static final List<ErdData> TABLES = List.of(ErdData.DEMANDS, ErdData.PRESSURES, ErdData.FLOWS, ErdData.VELOCITIES);

    private final Input input;
    private final ErdHeader header;
    private final ErdNetwork network;
    private final Set<ErdData> wanted;
    private final Input statuses;
    private final Map<ErdData, IntFunction<float[]>> tables = new EnumMap<>(ErdData.class);

    HydraulicRecord(Input input, ErdHeader header, Set<ErdData> wanted) {
        this.input = input;
        this.header = header;
        this.network = header.network();
        this.wanted = wanted;
        long steps = network.timing().steps();
        this.statuses = input.take(4 * steps * network.controlledLinks().size());
        for (ErdData table : TABLES) {
            if (header.stored().contains(table)) {
                tables.put(table, array(steps * width(network, table)));
            }
        }
        tables.keySet().retainAll(wanted);
        if (!header.stored().contains(ErdData.PROFILES)) {
            input.requireEnd();
        }
    }

    private static int width(ErdNetwork network, ErdData table) {
        return table == ErdData.FLOWS || table == ErdData.VELOCITIES
                ? network.links().size()
                : network.nodes().size();
    }

    /** Takes an array from the input, and gives what reads its next so many values. */
    private IntFunction<float[]> array(long count) {
        return header.compression() == ErdHeader.Compression.LZMA
                ? new LzmaBlock(input, 4 * count)::singles
                : input.take(4 * count)::singles;
    }

    boolean[] nextStatuses() {
        boolean[] open = new boolean[network.controlledLinks().size()];
        for (int link = 0; link < open.length; link++) {
            open[link] = statuses.integer() != 0;
        }
        return open;
    }

    /** The next step of a table; empty if that is not wanted. */
    float[] next(ErdData table) {
        IntFunction<float[]> values = tables.get(table);
        return values == null ? new float[0] : values.apply(width(network, table));
    }

    /** That of the next node; empty if profiles are not wanted. */
    float[] nextProfile() {
        int length = wanted.contains(ErdData.PROFILES) ? input.between(0, Limits.HYDRAULIC_STEPS) : 0;
        return length == 0 ? new float[0] : array(length).apply(length);
    }

    ErdHydraulics readAll() {
        int steps = network.timing().steps();
        input.requireRoom(4L
                * steps
                * tables.keySet().stream()
                        .mapToLong(table -> width(network, table))
                        .sum());
        float[][] profiles = ErdHydraulics.none();
        if (wanted.contains(ErdData.PROFILES)) {
            profiles = Stream.generate(this::nextProfile)
                    .limit(network.nodes().size())
                    .toArray(float[][]::new);
            input.requireEnd();
        }
        return new ErdHydraulics(
                Stream.generate(this::nextStatuses).limit(steps).toArray(boolean[][]::new),
                whole(ErdData.DEMANDS),
                whole(ErdData.PRESSURES),
                whole(ErdData.FLOWS),
                whole(ErdData.VELOCITIES),
                profiles);
    }

    private float[][] whole(ErdData table) {
        int steps = tables.containsKey(table) ? network.timing().steps() : 0;
        return Stream.generate(() -> next(table)).limit(steps).toArray(float[][]::new);
    }

    static void write(Output output, ErdHeader header, ErdHydraulics hydraulics) {
        ErdNetwork network = header.network();
        int steps = network.timing().steps();
        requireLength("The statuses", hydraulics.open().length, steps);
        for (boolean[] step : hydraulics.open()) {
            requireLength(
                    "A step of the statuses",
                    step.length,
                    network.controlledLinks().size());
            Bytes row = new Bytes();
            for (boolean open : step) {
                row.integer(open ? 1 : 0);
            }
            output.write(row);
        }
        for (ErdData table : TABLES) {
            if (header.stored().contains(table)) {
                requireLength(table.name(), hydraulics.table(table).length, steps);
                for (float[] row : hydraulics.table(table)) {
                    requireLength("A step of " + table, row.length, width(network, table));
                }
                writeArray(output, header, hydraulics.table(table));
            }
        }
        if (header.stored().contains(ErdData.PROFILES)) {
            requireLength(
                    "The profiles",
                    hydraulics.profiles().length,
                    network.nodes().size());
            for (float[] profile : hydraulics.profiles()) {
                output.write(new Bytes().integer(profile.length));
                if (profile.length > 0) {
                    writeArray(output, header, profile);
                }
            }
        }
    }

    private static void writeArray(Output output, ErdHeader header, float[]... rows) {
        if (header.compression() == ErdHeader.Compression.LZMA) {
            Bytes block = new Bytes();
            LzmaBlock.write(block, rows.length, (plain, row) -> plain.singles(rows[row], 0, rows[row].length));
            output.write(block);
        } else {
            for (float[] row : rows) {
                output.write(new Bytes().singles(row, 0, row.length));
            }
        }
    }

    private static void requireLength(String what, int length, int due) {
        if (length != due) {
            throw new IllegalArgumentException(what + ": " + length + " instead of " + due);
        }
    }
}
