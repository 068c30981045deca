package org.waterloop.hydraulics;

/** How far one iteration moved the flows. */
final class Movement {
    double change;
    double total;
    /** Flow that was cut from steps to keep them within bounds, and so is missing from the balance at nodes. */
    double clipped;

    void clear() {
        change = 0;
        total = 0;
        clipped = 0;
    }

    void add(double step, double flow, double cut) {
        change += Math.abs(step);
        total += Math.abs(flow);
        clipped += Math.abs(cut);
    }
}
