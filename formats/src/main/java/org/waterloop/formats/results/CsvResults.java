package org.waterloop.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Dimension;
import org.waterloop.model.LimitedOutput;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.quality.MassBalance;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Quantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.VolumeBalance;

/** The three tables of a run, in the model's own units. */
public final class CsvResults {
    private static final List<NodeQuantity> OF_NODES = List.of(
            NodeQuantity.HEAD,
            NodeQuantity.PRESSURE,
            NodeQuantity.DEMAND_ENTERED,
            NodeQuantity.DEMAND,
            NodeQuantity.QUALITY);
    private static final List<LinkQuantity> BEFORE_STATUS =
            List.of(LinkQuantity.FLOW, LinkQuantity.VELOCITY, LinkQuantity.HEAD_LOSS);
    private static final List<LinkQuantity> AFTER_STATUS = List.of(LinkQuantity.GRADIENT, LinkQuantity.QUALITY);

    private final Results results;
    private final Model model;
    private final Units units;

    public CsvResults(Results results) {
        this.results = results;
        model = results.model();
        units = Units.of(model.options());
    }

    /** nodes.csv: a row for each node at each reporting time, as far as limited output lets it through. */
    public void writeNodes(Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out).text("time_s").text("id");
        csv.row(keys(OF_NODES));
        int[] nodes = written(Table.NODES);
        for (int period = 0; period < results.periodCount(); period++) {
            Snapshot snapshot = results.snapshot(period);
            for (int node : nodes) {
                csv.whole(snapshot.time().toSeconds())
                        .text(model.nodes().get(node).id());
                write(csv, OF_NODES, snapshot, node).endRow();
            }
        }
    }

    /** links.csv, likewise. */
    public void writeLinks(Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out).text("time_s").text("id");
        keys(BEFORE_STATUS).forEach(csv::text);
        csv.text("status").row(keys(AFTER_STATUS));
        int[] links = written(Table.LINKS);
        for (int period = 0; period < results.periodCount(); period++) {
            Snapshot snapshot = results.snapshot(period);
            for (int link : links) {
                LinkState state = snapshot.state(link);
                csv.whole(snapshot.time().toSeconds())
                        .text(model.links().get(link).id());
                write(csv, BEFORE_STATUS, snapshot, link)
                        .text(state == LinkState.ACTIVE ? "active" : state.isOpen() ? "open" : "closed");
                write(csv, AFTER_STATUS, snapshot, link).endRow();
            }
        }
    }

    /** Volumes are in m³ or ft³, and masses in the concentration's unit times litres. */
    public void writeBalance(Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("id", "inflow", "outflow", "ratio"));
        VolumeBalance volumes = results.volumeBalance();
        Unit volume = units.unit(Dimension.VOLUME);
        csv.text("volume")
                .number(volume.fromModel(volumes.totalIn()))
                .number(volume.fromModel(volumes.totalOut()))
                .number(volumes.ratio())
                .endRow();
        MassBalance mass = results.massBalance().orElse(null);
        if (mass != null) {
            csv.text("mass")
                    .number(1000 * mass.totalIn())
                    .number(1000 * mass.totalOut())
                    .number(mass.ratio())
                    .endRow();
        }
    }

    private int[] written(Table<?> table) {
        Predicate<String> wanted = LimitedOutput.of(model.options(), table);
        return IntStream.range(0, model.all(table).size())
                .filter(position -> wanted.test(model.all(table).get(position).id()))
                .toArray();
    }

    private static List<String> keys(List<? extends Quantity> quantities) {
        return quantities.stream().map(Quantity::key).toList();
    }

    private CsvWriter write(CsvWriter csv, List<? extends Quantity> quantities, Snapshot snapshot, int position) {
        for (Quantity quantity : quantities) {
            csv.number(units.fromModel(quantity.dimension(), quantity.read(snapshot, position)));
        }
        return csv;
    }
}
