package org.waterloop.formats.ensemble;

import java.util.Arrays;
import org.waterloop.formats.erd.ErdHydraulics;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.ensemble.MeanHydraulics;
import org.waterloop.study.ensemble.SolvedFlows;

/** Solved hydraulics in the order of a database, and in the model's own units. */
final class StoredHydraulics {
    private final Model model;
    private final MeanHydraulics means;
    private final ErdNetwork network;

    private interface Reading {
        double at(int period, int position);
    }

    StoredHydraulics(SolvedFlows flows, ErdNetwork network) {
        model = flows.model();
        means = flows.means();
        this.network = network;
    }

    ErdHydraulics tables() {
        int[] nodes = StoredNetwork.nodePositions(network, model);
        int[] links = network.links().stream()
                .mapToInt(link -> model.links().position(link.id()))
                .toArray();
        boolean[][] open =
                new boolean[means.periodCount()][network.controlledLinks().size()];
        for (int period = 0; period < open.length; period++) {
            for (int index = 0; index < open[period].length; index++) {
                open[period][index] =
                        means.isOpen(period, links[network.controlledLinks().get(index)]);
            }
        }
        DemandProfiles profiles = new DemandProfiles(model);
        return new ErdHydraulics(
                open,
                table(nodes, Dimension.FLOW, means::demand),
                table(nodes, Dimension.PRESSURE, means::pressure),
                table(links, Dimension.FLOW, means::flow),
                table(links, Dimension.VELOCITY, means::velocity),
                Arrays.stream(nodes)
                        .mapToObj(node -> profiles.of(model.nodes().get(node)))
                        .toArray(float[][]::new));
    }

    private float[][] table(int[] positions, Dimension dimension, Reading reading) {
        Unit unit = Units.of(model.options()).unit(dimension);
        float[][] table = new float[means.periodCount()][positions.length];
        for (int period = 0; period < table.length; period++) {
            for (int index = 0; index < positions.length; index++) {
                table[period][index] = (float) unit.fromModel(reading.at(period, positions[index]));
            }
        }
        return table;
    }
}
