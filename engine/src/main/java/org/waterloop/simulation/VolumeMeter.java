package org.waterloop.simulation;

import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.simulation.operation.Storage;
import org.waterloop.simulation.operation.TankLevel;

/** Adds up a {@link VolumeBalance}. Junctions, fixed heads and tanks are each read for themselves, so it is a real check. */
final class VolumeMeter {
    private final Hydraulics hydraulics;
    private final Network network;
    private final Storage storage;
    private VolumeBalance rates = new VolumeBalance(0, 0, 0, 0, 0, 0, 0, 0);
    private VolumeBalance sums = rates;

    VolumeMeter(Hydraulics hydraulics, Storage storage) {
        this.hydraulics = hydraulics;
        this.storage = storage;
        network = hydraulics.network();
    }

    /** Notes the flows that were just solved. */
    void read() {
        double net = 0;
        double gross = 0;
        double asked = 0;
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            net += hydraulics.delivered(junction);
            gross += Math.abs(hydraulics.delivered(junction));
            asked += hydraulics.demand(junction) + Math.abs(hydraulics.demand(junction));
        }
        double consumed = (gross + net) / 2;
        double inflow = (gross - net) / 2;
        double returned = 0;
        double stored = 0;
        double withdrawn = 0;
        for (int node = network.junctionCount(); node < network.nodeCount(); node++) {
            double flow = hydraulics.outflow(node);
            TankLevel tank = storage.tank(node);
            if (tank != null) {
                stored += flow + tank.external();
                inflow += Math.max(0, tank.external());
                withdrawn += Math.max(0, -tank.external());
            } else {
                inflow += Math.max(0, -flow);
                returned += Math.max(0, flow);
            }
        }
        rates = new VolumeBalance(
                inflow,
                consumed + withdrawn,
                hydraulics.emitterFlow(),
                hydraulics.leakFlow(),
                returned,
                0,
                stored,
                Math.max(0, asked / 2 - consumed));
    }

    /** Lets the flows last read hold for a time. */
    void add(long seconds) {
        sums = new VolumeBalance(
                sums.inflow() + rates.inflow() * seconds,
                sums.consumed() + rates.consumed() * seconds,
                sums.emitted() + rates.emitted() * seconds,
                sums.leaked() + rates.leaked() * seconds,
                sums.returned() + rates.returned() * seconds,
                0,
                sums.stored() + rates.stored() * seconds,
                sums.deficit() + rates.deficit() * seconds);
    }

    /** Tanks that have moved are read by their levels; in a single moment only their flows are known. */
    VolumeBalance balance(boolean tanksMoved) {
        double stored = tanksMoved
                ? storage.tanks().stream().mapToDouble(TankLevel::stored).sum()
                : sums.stored();
        double spilled =
                storage.tanks().stream().mapToDouble(TankLevel::spilled).sum();
        return new VolumeBalance(
                sums.inflow(),
                sums.consumed(),
                sums.emitted(),
                sums.leaked(),
                sums.returned(),
                spilled,
                stored,
                sums.deficit());
    }
}
