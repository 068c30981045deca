package org.waterloop.formats.erd;

import static org.waterloop.formats.text.CsvWriter.field;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A database as CSV rows of one value each, with the columns {@code kind,sim,species,id,step,value}. No more than one step of
 * the hydraulics, or one element's series, is in memory.
 */
public final class ErdDump {
    private static final int DIGITS = 9;
    private static final MathContext ROUNDING = new MathContext(DIGITS, RoundingMode.HALF_EVEN);
    private static final int PIECE = 1 << 15;

    private final ErdDatabase database;
    private final ErdNetwork network;
    private final List<String> nodes;
    private final List<String> links;
    private final Consumer<String> target;
    private final StringBuilder rows = new StringBuilder("kind,sim,species,id,step,value\n");

    private ErdDump(ErdDatabase database, Consumer<String> target) {
        this.database = database;
        this.network = database.network();
        this.nodes = network.nodes().stream().map(node -> field(node.id())).toList();
        this.links = network.links().stream().map(link -> field(link.id())).toList();
        this.target = target;
    }

    /** Hands the text over in pieces of whole rows. On a failure, the rows before it have been handed over. */
    public static void write(ErdDatabase database, Consumer<String> target) {
        ErdDump dump = new ErdDump(database, target);
        try {
            dump.everything();
        } finally {
            dump.flush();
        }
    }

    /** A group's hydraulics come with its first case; groups without a case come last. */
    private void everything() {
        counts();
        species();
        database.visitGroup(0, this::nodes);
        links();
        BitSet shown = new BitSet();
        for (int number = 0; number < database.cases().size(); number++) {
            ErdCase next = database.cases().get(number);
            origin(number, next);
            if (!shown.get(next.group())) {
                shown.set(next.group());
                group(next.group());
            }
            quality(number);
        }
        IntStream.range(0, database.groupCount())
                .filter(group -> !shown.get(group))
                .forEach(this::group);
    }

    private void counts() {
        ErdHeader header = database.header();
        ErdNetwork.Timing timing = network.timing();
        meta("version", database.version());
        meta("compression", header.compression().code());
        meta("application", header.application().code());
        meta("hydFlags", ErdData.flagsOf(header.stored()));
        meta("hydSims", database.groupCount());
        meta("qualSims", database.cases().size());
        meta("nodes", nodes.size());
        meta("links", links.size());
        meta("tanks", network.tankCount());
        meta("junctions", nodes.size() - network.tankCount());
        meta("species", network.species().size());
        meta("steps", timing.steps());
        meta("stepSize", number(timing.stepHours()));
        meta("qualCode", network.qualityKind().code());
        meta("duration", timing.duration());
        meta("reportStart", timing.reportStart());
        meta("reportStep", timing.reportStep());
        meta("simStart", timing.clockStart());
    }

    private void species() {
        for (int number = 0; number < network.species().size(); number++) {
            ErdNetwork.Species species = network.species().get(number);
            row("speciesIndex", "", field(species.id()), "", "", species.stored() ? number : -1);
            row("speciesType", "", field(species.id()), "", "", species.wall() ? 1 : 0);
        }
    }

    private void nodes(HydraulicRecord first) {
        for (int number = 0; number < nodes.size(); number++) {
            ErdNetwork.Node node = network.nodes().get(number);
            String id = nodes.get(number);
            fact("isTank", id, node.tank() ? 1 : 0);
            fact("x", id, number(node.x()));
            fact("y", id, number(node.y()));
            float[] profile = first.nextProfile();
            for (int step = 0; step < profile.length; step++) {
                row("profile", "", "", id, step, number(profile[step]));
            }
        }
    }

    private void links() {
        for (int number = 0; number < links.size(); number++) {
            ErdNetwork.Link link = network.links().get(number);
            String id = links.get(number);
            fact("from", id, nodes.get(link.from()));
            fact("to", id, nodes.get(link.to()));
            fact("length", id, number(link.length()));
            if (database.version() > Prologue.OLDEST) {
                fact("diameter", id, number(link.diameter()));
            }
        }
    }

    private void origin(int number, ErdCase entry) {
        row("hydSimOf", number, "", "", "", entry.group());
        if (entry.origin() instanceof ErdOrigin.InputFiles files) {
            row("inpFile", number, "", "", "", field(files.inp()));
            row("msxFile", number, "", "", "", field(files.msx()));
        } else if (entry.origin() instanceof ErdOrigin.Sources all) {
            for (int position = 0; position < all.sources().size(); position++) {
                ErdOrigin.Source source = all.sources().get(position);
                String id = nodes.get(source.node());
                row(
                        "sourceType",
                        number,
                        source.species(),
                        id,
                        position,
                        source.type().code());
                row("sourceStrength", number, source.species(), id, position, number(source.strength()));
                row("sourceStart", number, source.species(), id, position, source.start());
                row("sourceStop", number, source.species(), id, position, source.stop());
            }
        }
    }

    private void group(int group) {
        database.visitGroup(group, record -> {
            for (int step = 0; step < network.timing().steps(); step++) {
                boolean[] open = record.nextStatuses();
                for (int position = 0; position < open.length; position++) {
                    row(
                            "status",
                            group,
                            "",
                            links.get(network.controlledLinks().get(position)),
                            step,
                            open[position] ? 1 : 0);
                }
                pairs(
                        group,
                        step,
                        nodes,
                        "demand",
                        record.next(ErdData.DEMANDS),
                        "pressure",
                        record.next(ErdData.PRESSURES));
                pairs(
                        group,
                        step,
                        links,
                        "flow",
                        record.next(ErdData.FLOWS),
                        "velocity",
                        record.next(ErdData.VELOCITIES));
            }
        });
    }

    private void pairs(
            int group, int step, List<String> ids, String kind, float[] values, String otherKind, float[] others) {
        for (int element = 0; element < Math.max(values.length, others.length); element++) {
            if (values.length > 0) {
                row(kind, group, "", ids.get(element), step, number(values[element]));
            }
            if (others.length > 0) {
                row(otherKind, group, "", ids.get(element), step, number(others[element]));
            }
        }
    }

    private void quality(int number) {
        database.visitCase(number, (which, element, values) -> {
            ErdNetwork.Species species = network.species().get(which);
            String name = field(species.id());
            String id = (species.wall() ? links : nodes).get(element);
            for (int step = 0; step < values.length; step++) {
                if (values[step] != 0) {
                    row(species.wall() ? "linkC" : "nodeC", number, name, id, step, number(values[step]));
                }
            }
        });
    }

    private void meta(String name, Object value) {
        fact("meta", name, value);
    }

    private void fact(String kind, String id, Object value) {
        row(kind, "", "", id, "", value);
    }

    private void row(String kind, Object simulation, Object species, String id, Object step, Object value) {
        rows.append(kind)
                .append(',')
                .append(simulation)
                .append(',')
                .append(species)
                .append(',');
        rows.append(id).append(',').append(step).append(',').append(value).append('\n');
        if (rows.length() > PIECE) {
            flush();
        }
    }

    private void flush() {
        String piece = rows.toString();
        rows.setLength(0);
        if (!piece.isEmpty()) {
            target.accept(piece);
        }
    }

    /** As C's {@code %.9g}, which is enough to get the same 32 bits back. */
    static String number(float value) {
        if (!Float.isFinite(value) || value == 0) {
            return (Float.floatToRawIntBits(value) < 0 ? "-" : "")
                    + (value == 0 ? "0" : Float.isNaN(value) ? "nan" : "inf");
        }
        BigDecimal rounded = new BigDecimal((double) value, ROUNDING).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < DIGITS) {
            return rounded.toPlainString();
        }
        int size = Math.abs(exponent);
        return rounded.scaleByPowerOfTen(-exponent).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (size < 10 ? "0" : "")
                + size;
    }
}
