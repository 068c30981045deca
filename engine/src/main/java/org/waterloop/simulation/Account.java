package org.waterloop.simulation;

import java.time.Duration;
import java.util.List;

/**
 * What one pump, one station or all pumps together took in a run. Values are in SI units, and NaN means that there is none.
 *
 * @param name empty for the system
 * @param entries one for each reporting time
 * @param total over the whole run
 */
public record Account(Kind kind, String name, List<Entry> entries, Totals total) {
    public Account {
        entries = List.copyOf(entries);
    }

    /** Whose account it is. */
    public enum Kind {
        SYSTEM,
        STATION,
        PUMP
    }

    /**
     * At one reporting time.
     *
     * @param hydraulicPower the watts that the water gets
     * @param costPerVolume per cubic metre; NaN while nothing flows
     * @param soFar from the start of the run up to this time
     */
    public record Entry(
            Duration time,
            double flow,
            double hydraulicPower,
            double electricPower,
            double costPerVolume,
            Totals soFar) {
        /** From wire to water. */
        public double efficiency() {
            return electricPower > 0 ? hydraulicPower / electricPower : Double.NaN;
        }
    }

    /**
     * Added up over the hydraulic steps. A steady state, or a sequence of them, has only a peak and a cost per volume.
     *
     * @param hydraulicEnergy in joules, like the electric
     * @param runningSeconds for how long any of its pumps ran
     */
    public record Totals(
            double hydraulicEnergy,
            double electricEnergy,
            double peakPower,
            double volume,
            double runningSeconds,
            double cost,
            double costPerVolume) {}
}
