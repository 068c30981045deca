package org.waterloop.hydraulics;

/** The head loss of single pipes and throttles at any flow, for one thread. */
public final class Losses {
    private final Network network;
    private final double[] resistance;
    private final double[] flows;
    private final double[] losses;
    private final double[] gradients;

    Losses(Network network, double[] resistance) {
        this.network = network;
        this.resistance = resistance;
        flows = new double[network.pipeCount];
        losses = new double[network.pipeCount];
        gradients = new double[network.pipeCount];
    }

    /** The same losses, for another thread. */
    public Losses copy() {
        return new Losses(network, resistance);
    }

    /** For a valve that regulates, this is its loss when wide open. */
    public double at(int link, double flow) {
        if (link >= network.pipeCount) {
            return resistance[link] * flow * Math.abs(flow);
        }
        flows[link] = flow;
        network.friction.evaluate(link, link + 1, flows, losses, gradients);
        return losses[link];
    }
}
