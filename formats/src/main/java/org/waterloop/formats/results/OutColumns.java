package org.waterloop.formats.results;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.simulation.Columns;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Quantity;
import org.waterloop.simulation.Snapshot;

/** The columns of a binary results file for one snapshot after another, in its order and units. It is for one thread. */
final class OutColumns {
    private final Model model;
    private final Units units;
    private final Unit roughness;
    /** Positions in the model: junctions come before the other nodes. */
    final int[] nodes;

    private final int[] links;
    private final int[] pumpsAndValves;
    private final double[] scratch;
    private final float[] ofNodes;
    private final float[] ofLinks;
    private @Nullable Columns columns;

    // These change seldom.
    private final float[] statuses;
    private final float[] settings;
    private @Nullable Snapshot statesFrom;

    OutColumns(Model model) {

        this.model = model;
        units = Units.of(model.options());
        // EPANET writes a Darcy-Weisbach roughness in feet whatever the units, and its readers count on that.
        roughness = model.options().get(Options.HEAD_LOSS_FORMULA).isDarcyWeisbach() ? Unit.FOOT : Unit.NONE;
        nodes = junctionsFirst(model.nodes());
        links = new int[model.links().size()];
        scratch = new double[Math.max(nodes.length, links.length)];
        ofNodes = new float[nodes.length];
        ofLinks = new float[links.length];
        statuses = new float[links.length];
        settings = new float[links.length];
        int[] others = new int[links.length];
        int count = 0;

        for (int link = 0; link < links.length; link++) {
            links[link] = link;
            if (model.links().get(link) instanceof Pipe pipe) {
                settings[link] = (float) roughness.fromModel(pipe.roughness());
            } else {
                others[count++] = link;
            }
        }
        pumpsAndValves = Arrays.copyOf(others, count);
    }

    private static int[] junctionsFirst(List<Node> nodes) {
        int[] order = new int[nodes.size()];
        int count = 0;
        for (boolean junctions : new boolean[] {true, false}) {
            for (int node = 0; node < order.length; node++) {
                if ((nodes.get(node) instanceof Junction) == junctions) {
                    order[count++] = node;
                }
            }
        }
        return order;
    }

    /** The array is only good until the next is asked for. No value is written as 0. */
    float[] read(Snapshot snapshot, OutColumn column) {
        return switch (column) {
            case DEMAND -> shown(snapshot, NodeQuantity.DEMAND);
            case HEAD -> heads(snapshot);
            case PRESSURE -> shown(snapshot, NodeQuantity.PRESSURE);
            case NODE_QUALITY -> shown(snapshot, NodeQuantity.QUALITY);
            case FLOW -> shown(snapshot, LinkQuantity.FLOW);
            case VELOCITY -> shown(snapshot, LinkQuantity.VELOCITY);
            case HEAD_LOSS -> losses(snapshot);
            case LINK_QUALITY -> shown(snapshot, LinkQuantity.QUALITY);
            case STATUS -> withStates(snapshot, statuses);
            case SETTING -> withStates(snapshot, settings);
            case REACTION_RATE -> shown(snapshot, LinkQuantity.REACTION_RATE);
            case FRICTION_FACTOR -> shown(snapshot, LinkQuantity.FRICTION_FACTOR);
        };
    }

    private void fetch(Snapshot snapshot, Quantity quantity) {
        columns = columns == null ? new Columns(snapshot) : columns;
        columns.read(snapshot, quantity, scratch);
    }

    private float[] shown(Snapshot snapshot, Quantity quantity) {
        fetch(snapshot, quantity);
        double factor = units.fromModel(quantity.dimension(), 1);
        return quantity instanceof NodeQuantity ? convert(nodes, factor, ofNodes) : convert(links, factor, ofLinks);
    }

    private float[] convert(int[] order, double factor, float[] values) {
        for (int index = 0; index < values.length; index++) {
            values[index] = narrow(factor * scratch[order[index]]);
        }
        return values;
    }

    private static float narrow(double value) {
        return Double.isNaN(value) ? 0 : (float) value;
    }

    /** A node that is cut off is written with its ground level. */
    private float[] heads(Snapshot snapshot) {
        fetch(snapshot, NodeQuantity.HEAD);
        for (int node = 0; node < nodes.length; node++) {
            if (Double.isNaN(scratch[node])) {
                scratch[node] = model.nodes().get(node).elevation();
            }
        }
        return convert(nodes, units.fromModel(Dimension.LENGTH, 1), ofNodes);
    }

    private float[] losses(Snapshot snapshot) {
        float[] values = shown(snapshot, LinkQuantity.GRADIENT);
        fetch(snapshot, LinkQuantity.HEAD_LOSS);
        double factor = units.fromModel(Dimension.LENGTH, 1);
        for (int link : pumpsAndValves) {
            values[link] = narrow(factor * scratch[link]);
        }
        return values;
    }

    private float[] withStates(Snapshot snapshot, float[] wanted) {
        if (statesFrom == null || !Columns.haveSameStates(statesFrom, snapshot)) {
            statesFrom = snapshot;
            for (int link = 0; link < links.length; link++) {
                statuses[link] = statusCode(snapshot.state(link), link);
            }
            for (int link = 0; !model.all(Table.SITUATIONS).isEmpty() && link < links.length; link++) {
                if (snapshot.element(link) instanceof Pipe pipe) {
                    settings[link] = (float) roughness.fromModel(pipe.roughness());
                }
            }
            for (int link : pumpsAndValves) {
                settings[link] =
                        narrow(units.fromModel(Units.settingOf(model.links().get(link)), snapshot.setting(link)));
            }
        }
        return wanted;
    }

    private int statusCode(LinkState state, int link) {
        return switch (state) {
            case SHORT_OF_HEAD -> 0;
            case BLOCKED_BY_TANK -> 1;
            case CLOSED -> 2;
            case OPEN, THROTTLED -> 3;
            case ACTIVE -> 4;
            case SHORT_OF_SETTING ->
                model.links().get(link) instanceof Valve valve && valve.type() == ValveType.FCV ? 6 : 7;
        };
    }
}
