package org.waterloop.formats.results;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Limits;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.quality.MassBalance;
import org.waterloop.simulation.Energy;
import org.waterloop.simulation.HydraulicSummary;
import org.waterloop.simulation.VolumeBalance;

/** The part of saved hydraulics, or of a saved run, that holds for the whole run: balances, energy and warnings. */
final class SummaryCodec {
    private static final int LONGEST_TEXT = 10_000;

    private SummaryCodec() {}

    /** Stores the message of a warning. */
    @FunctionalInterface
    interface MessageWriter {
        void write(Message message, DataOutputStream out) throws IOException;
    }

    /** Reads what a {@link MessageWriter} stored. */
    @FunctionalInterface
    interface MessageReader {
        Message read(DataInputStream in) throws IOException;
    }

    /** Keeps warnings as English text. */
    static void write(HydraulicSummary summary, DataOutputStream out) throws IOException {
        write(summary, out, (message, stream) -> stream.writeUTF(BinaryWriter.shortened(message.text(), LONGEST_TEXT)));
    }

    static void write(HydraulicSummary summary, DataOutputStream out, MessageWriter messages) throws IOException {
        out.writeInt(summary.steps());
        out.writeInt(summary.iterations());
        VolumeBalance volumes = summary.volumes();
        write(
                out,
                volumes.inflow(),
                volumes.consumed(),
                volumes.emitted(),
                volumes.leaked(),
                volumes.returned(),
                volumes.spilled(),
                volumes.stored(),
                volumes.deficit());
        out.writeInt(summary.energy().pumps().size());
        for (Energy.Use use : summary.energy().pumps()) {
            out.writeUTF(use.pump());
            write(
                    out,
                    use.running(),
                    use.efficiency(),
                    use.energyPerVolume(),
                    use.meanPower(),
                    use.peakPower(),
                    use.energy(),
                    use.costPerDay());
        }
        write(out, summary.energy().peakPower(), summary.energy().demandCharge());
        if (!summary.energy().pumps().isEmpty()) {
            AccountCodec.write(summary.energy().accounts(), out);
        }
        out.writeInt(summary.problems().size());
        for (Problem problem : summary.problems()) {
            ElementId element = problem.element();
            for (String text : List.of(
                    problem.severity().name(),
                    element == null ? "" : element.table().key(),
                    element == null ? "" : element.name())) {
                out.writeUTF(BinaryWriter.shortened(text, LONGEST_TEXT));
            }
            messages.write(problem.message(), out);
        }
        out.writeUTF(summary.lastSymptom().name());
    }

    static void write(DataOutputStream out, double... values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    static void writeMasses(Optional<MassBalance> balance, DataOutputStream out) throws IOException {
        out.writeBoolean(balance.isPresent());
        if (balance.isPresent()) {
            MassBalance mass = balance.get();
            write(out, mass.initial(), mass.inflow(), mass.outflow(), mass.reacted(), mass.remaining());
            write(out, mass.bulk(), mass.wall(), mass.tank(), mass.source());
        }
    }

    static @Nullable MassBalance readMasses(DataInputStream in) throws IOException {
        if (!in.readBoolean()) {
            return null;
        }
        double[] mass = new double[9];
        for (int index = 0; index < mass.length; index++) {
            mass[index] = in.readDouble();
        }
        return new MassBalance(mass[0], mass[1], mass[2], mass[3], mass[4], mass[5], mass[6], mass[7], mass[8]);
    }

    static HydraulicSummary read(DataInputStream in) throws IOException {
        return read(in, stream -> Message.of("{0}", stream.readUTF()));
    }

    static HydraulicSummary read(DataInputStream in, MessageReader messages) throws IOException {
        int steps = in.readInt();
        int iterations = in.readInt();
        VolumeBalance volumes = new VolumeBalance(
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble());
        List<Energy.Use> pumps = new ArrayList<>();
        for (int left = MessageCodec.readCount(in, Limits.ELEMENTS); left > 0; left--) {
            pumps.add(new Energy.Use(
                    in.readUTF(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble()));
        }
        Energy energy = new Energy(
                pumps, in.readDouble(), in.readDouble(), pumps.isEmpty() ? List.of() : AccountCodec.read(in));
        List<Problem> problems = new ArrayList<>();
        for (int left = MessageCodec.readCount(in, Limits.ELEMENTS); left > 0; left--) {
            Problem.Severity severity = Problem.Severity.valueOf(in.readUTF());
            Optional<Table<?>> table = Table.withKey(in.readUTF());
            String name = in.readUTF();
            problems.add(new Problem(
                    severity, null, table.isPresent() ? new ElementId(table.get(), name) : null, messages.read(in)));
        }
        return new HydraulicSummary(
                steps, iterations, volumes, energy, problems, HydraulicSummary.Symptom.valueOf(in.readUTF()));
    }
}
