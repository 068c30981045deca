package org.waterloop.quality;

/**
 * The intervals over which means are taken. Each is a step long and ends at a reporting time; the first is shorter if it
 * would reach back before the start of the run.
 */
public record Intervals(long start, long firstEnd, long step, int count) {
    /** The interval that a time ends or lies in; times before the first count as in it. */
    public int at(long time) {
        return (int) Math.max(0, Math.floorDiv(time - firstEnd + step - 1, step));
    }

    public long end(int interval) {
        return firstEnd + interval * step;
    }

    /** How much of an interval lies between two times, of which the second is not past its end. */
    public double weight(int interval, double from, double to) {
        double begin = (double) Math.max(start, end(interval) - step);
        return Math.max(0, to - Math.max(from, begin)) / ((double) end(interval) - begin);
    }
}
