package org.waterloop.formats.results;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Quantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;

/** Results in the order and the units of a binary results file, which the text report shares. */
final class OutValues {
    private final Results results;
    private final Model model;
    private final Units units;
    /** Positions in the model: junctions come before the other nodes. */
    final int[] nodes;

    OutValues(Results results) {
        this.results = results;
        model = results.model();
        units = Units.of(model.options());
        nodes = IntStream.concat(nodesThat(true), nodesThat(false)).toArray();
    }

    private IntStream nodesThat(boolean areJunctions) {
        return IntStream.range(0, model.nodes().size())
                .filter(node -> (model.nodes().get(node) instanceof Junction) == areJunctions);
    }

    Options.Statistic statistic() {
        return model.options().get(Options.STATISTIC);
    }

    /** A statistic takes the place of all periods. */
    int periodCount() {
        return statistic() == Options.Statistic.NONE ? results.periodCount() : Math.min(1, results.periodCount());
    }

    float[] column(int period, OutColumn column) {
        return statistic() == Options.Statistic.NONE ? read(results.snapshot(period), column) : summarise(column);
    }

    private float[] read(Snapshot snapshot, OutColumn column) {
        float[] values =
                new float[column.isOfNodes() ? nodes.length : model.links().size()];
        IntToDoubleFunction reader = reader(snapshot, column);
        for (int index = 0; index < values.length; index++) {
            double value = reader.applyAsDouble(column.isOfNodes() ? nodes[index] : index);
            values[index] = Double.isNaN(value) ? 0 : (float) value;
        }
        return values;
    }

    private IntToDoubleFunction reader(Snapshot snapshot, OutColumn column) {
        IntToDoubleFunction gradient = shown(snapshot, LinkQuantity.GRADIENT);
        IntToDoubleFunction loss = shown(snapshot, LinkQuantity.HEAD_LOSS);
        Unit length = units.unit(Dimension.LENGTH);
        return switch (column) {
            case DEMAND -> shown(snapshot, NodeQuantity.DEMAND);
            case HEAD ->
                node -> length.fromModel(
                        snapshot.isCutOff(node) ? model.nodes().get(node).elevation() : snapshot.head(node));
            case PRESSURE -> shown(snapshot, NodeQuantity.PRESSURE);
            case NODE_QUALITY -> snapshot::nodeQuality;
            case FLOW -> shown(snapshot, LinkQuantity.FLOW);
            case VELOCITY -> shown(snapshot, LinkQuantity.VELOCITY);
            case HEAD_LOSS -> link -> (model.links().get(link) instanceof Pipe ? gradient : loss).applyAsDouble(link);
            case LINK_QUALITY -> snapshot::linkQuality;
            case STATUS ->
                link -> statusCode(snapshot.state(link), model.links().get(link));
            case SETTING -> link -> setting(snapshot, link);
            case REACTION_RATE -> shown(snapshot, LinkQuantity.REACTION_RATE);
            case FRICTION_FACTOR -> shown(snapshot, LinkQuantity.FRICTION_FACTOR);
        };
    }

    private IntToDoubleFunction shown(Snapshot snapshot, Quantity quantity) {
        Unit unit = units.unit(quantity.dimension());
        return position -> unit.fromModel(quantity.read(snapshot, position));
    }

    /** EPANET writes a Darcy-Weisbach roughness in feet whatever the units, and its readers count on that. */
    private double setting(Snapshot snapshot, int position) {
        Link link = model.links().get(position);
        if (link instanceof Pipe pipe) {
            return units.unit(Dimension.ROUGHNESS).equals(Unit.NONE)
                    ? pipe.roughness()
                    : Unit.FOOT.fromModel(pipe.roughness());
        }
        return units.fromModel(Units.settingOf(link), snapshot.setting(position));
    }

    private static int statusCode(LinkState state, Link link) {
        return switch (state) {
            case SHORT_OF_HEAD -> 0;
            case BLOCKED_BY_TANK -> 1;
            case CLOSED -> 2;
            case OPEN, THROTTLED -> 3;
            case ACTIVE -> 4;
            case SHORT_OF_SETTING -> link instanceof Valve valve && valve.type() == ValveType.FCV ? 6 : 7;
        };
    }

    /** Flows count without their sign, and a link is open if its statistic of being open comes to a half or more. */
    private float[] summarise(OutColumn column) {
        DoubleSummaryStatistics[] all = new DoubleSummaryStatistics
                [column.isOfNodes() ? nodes.length : model.links().size()];
        Arrays.setAll(all, index -> new DoubleSummaryStatistics());
        for (int period = 0; period < results.periodCount(); period++) {
            float[] values = read(results.snapshot(period), column);
            for (int index = 0; index < all.length; index++) {
                float value = column == OutColumn.FLOW ? Math.abs(values[index]) : values[index];
                all[index].accept(column == OutColumn.STATUS ? (value >= OutColumn.OPEN ? 1 : 0) : value);
            }
        }
        float[] summary = new float[all.length];
        for (int index = 0; index < all.length; index++) {
            double value = switch (statistic()) {
                case AVERAGE, NONE -> all[index].getAverage();
                case MINIMUM -> all[index].getMin();
                case MAXIMUM -> all[index].getMax();
                case RANGE -> all[index].getMax() - all[index].getMin();
            };
            summary[index] =
                    column == OutColumn.STATUS ? (value >= 0.5 ? OutColumn.OPEN : OutColumn.CLOSED) : (float) value;
        }
        return summary;
    }
}
