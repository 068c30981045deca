package org.waterloop.formats.results;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.simulation.Energy;
import org.waterloop.simulation.HydraulicSummary;
import org.waterloop.simulation.VolumeBalance;

/** The part of saved hydraulics that holds for the whole run: balances, energy and warnings. */
final class SummaryCodec {
    private static final int LONGEST_TEXT = 10_000;

    private SummaryCodec() {}

    static void write(HydraulicSummary summary, DataOutputStream out) throws IOException {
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
        out.writeInt(summary.problems().size());
        for (Problem problem : summary.problems()) {
            ElementId element = problem.element();
            for (String text : List.of(
                    problem.severity().name(),
                    element == null ? "" : element.table().key(),
                    element == null ? "" : element.name(),
                    problem.message().text())) {
                out.writeUTF(BinaryWriter.shortened(text, LONGEST_TEXT));
            }
        }
        out.writeUTF(summary.lastSymptom().name());
    }

    private static void write(DataOutputStream out, double... values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    static HydraulicSummary read(DataInputStream in) throws IOException {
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
        for (int left = in.readInt(); left > 0; left--) {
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
        Energy energy = new Energy(pumps, in.readDouble(), in.readDouble());
        List<Problem> problems = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Problem.Severity severity = Problem.Severity.valueOf(in.readUTF());
            Optional<Table<?>> table = Table.withKey(in.readUTF());
            String name = in.readUTF();
            problems.add(new Problem(
                    severity,
                    null,
                    table.isPresent() ? new ElementId(table.get(), name) : null,
                    Message.of("{0}", in.readUTF())));
        }
        return new HydraulicSummary(
                steps, iterations, volumes, energy, problems, HydraulicSummary.Symptom.valueOf(in.readUTF()));
    }
}
