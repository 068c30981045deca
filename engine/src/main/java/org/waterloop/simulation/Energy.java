package org.waterloop.simulation;

import java.util.List;
import java.util.Optional;

/**
 * What pumping took over a run. A single moment counts as one hour.
 *
 * @param peakPower the most watts that all pumps drew together
 * @param accounts of the system, then of each station, then of each pump; none without pumps, or from a bare results file
 */
public record Energy(List<Use> pumps, double peakPower, double demandCharge, List<Account> accounts) {
    public Energy {
        pumps = List.copyOf(pumps);
        accounts = List.copyOf(accounts);
    }

    public Optional<Account> account(Account.Kind kind, String name) {
        return accounts.stream()
                .filter(account -> account.kind() == kind && account.name().equals(name))
                .findFirst();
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

    /** The joules that all pumps took. */
    public double totalEnergy() {
        return pumps.stream().mapToDouble(Use::energy).sum();
    }

    /** The daily cost of all pumps, and the charge for the peak. */
    public double totalCost() {
        return pumps.stream().mapToDouble(Use::costPerDay).sum() + demandCharge;
    }
}
