package org.waterloop.simulation;

import java.util.List;

/**
 * What pumping took over a run. A single moment counts as one hour.
 *
 * @param peakPower the most watts that all pumps drew together
 */
public record Energy(List<Use> pumps, double peakPower, double demandCharge) {
    public Energy {
        pumps = List.copyOf(pumps);
    }

    /**
     * One pump. The means are over the time that it ran.
     *
     * @param running the share of the run in which it ran
     * @param energyPerVolume joules per cubic metre
     * @param energy joules
     */
    public record Use(
            String pump,
            double running,
            double efficiency,
            double energyPerVolume,
            double meanPower,
            double peakPower,
            double energy,
            double costPerDay) {}

    /** The daily cost of all pumps, and the charge for the peak. */
    public double totalCost() {
        return pumps.stream().mapToDouble(Use::costPerDay).sum() + demandCharge;
    }
}
