package org.waterloop.simulation;

/** One node at one time; see {@link Snapshot} for what the values mean. */
public record NodeResult(
        double head, double pressure, double demandEntered, double delivered, double demand, double quality) {
    public boolean isCutOff() {
        return Double.isNaN(head);
    }
}
