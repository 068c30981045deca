package org.waterloop.simulation.operation;

import java.util.Objects;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.law.TankGeometry;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Tank;
import org.waterloop.model.Trigger;

/** The water in one tank during a run. */
public final class TankLevel {
    /** A tank that keeps coming back to a limit this soon is hovering there. */
    private static final long QUICK_RETURN = 30;

    private static final int RETURNS_OF_HOVERING = 20;

    private final int node;
    private final Tank tank;
    private final TankGeometry geometry;
    private final double least;
    private final double most;
    private final double maximumChange;
    private double volume;
    private double head;
    private double inflow;
    private double stored;
    private double offered;
    private double external;
    private double spilled;
    private long secondsAway;
    private int quickReturns;

    TankLevel(int node, Tank tank, Model model) {
        this.node = node;
        this.tank = tank;
        geometry = TankGeometry.of(tank, model);
        least = geometry.volumeAt(tank.levels().minimum());
        most = geometry.volumeAt(tank.levels().maximum());
        head = tank.levels().initial();
        offered = tank.inflow();
        maximumChange =
                Objects.requireNonNullElse(tank.maximumChange(), model.options().get(Options.MAXIMUM_LEVEL_CHANGE));
        volume = geometry.volumeAt(head);
    }

    public int node() {
        return node;
    }

    public Tank tank() {
        return tank;
    }

    public double head() {
        return head;
    }

    public double area() {
        return geometry.areaAt(head);
    }

    /** The net flow into the tank with which it is being moved on. */
    double inflow() {
        return inflow;
    }

    /** The part of the inflow that comes from outside the network. */
    public double external() {
        return external;
    }

    /** Whether the external flow has been cut back to hold the level at a limit. */
    boolean isHeld() {
        return external != offered;
    }

    /** What has flowed into the tank since the start, less what has left it. */
    public double stored() {
        return stored;
    }

    public double spilled() {
        return spilled;
    }

    public boolean isFull() {
        return head >= tank.levels().maximum();
    }

    public boolean isEmpty() {
        return head <= tank.levels().minimum();
    }

    void offer(double externalFlow) {
        offered = externalFlow;
    }

    void setInflow(double fromNetwork) {
        external = tank.levels().admit(offered, head, fromNetwork);
        inflow = fromNetwork + external;
    }

    void setHead(double wanted) {
        head = withinLimits(wanted);
        volume = geometry.volumeAt(head);
    }

    private double withinLimits(double wanted) {
        return Math.max(tank.levels().minimum(), Math.min(wanted, tank.levels().maximum()));
    }

    /**
     * Steps end on whole seconds, so a tank within a second's flow of a limit has reached it. Only its level is rounded to
     * the limit: its volume keeps the difference, so that no water is made or lost.
     */
    void advance(long seconds) {
        double before = volume;
        volume += inflow * seconds;
        if (inflow > 0 && volume + inflow >= most) {
            head = tank.levels().maximum();
            double excess = tank.overflows() ? Math.max(0, volume - most) : 0;
            spilled += excess;
            volume -= excess;
        } else if (inflow < 0 && volume + inflow <= least) {
            head = tank.levels().minimum();
        } else if (volume != before) {
            head = withinLimits(geometry.headAt(volume));
        }
        stored += volume - before;
        if (isFull() || isEmpty()) {
            quickReturns += secondsAway > 0 && secondsAway <= QUICK_RETURN ? 1 : 0;
            secondsAway = 0;
        } else {
            secondsAway += seconds;
            quickReturns = secondsAway > QUICK_RETURN ? 0 : quickReturns;
        }
    }

    /** Two such tanks would open and close each other's inlets every second, unless they throttle them. */
    boolean isHovering() {
        return quickReturns >= RETURNS_OF_HOVERING;
    }

    Hydraulics.Level level() {
        if (isFull() && !tank.overflows()) {
            return isEmpty() ? Hydraulics.Level.FULL_AND_EMPTY : Hydraulics.Level.FULL;
        }
        return isEmpty() ? Hydraulics.Level.EMPTY : Hydraulics.Level.FREE;
    }

    /** When the water will reach a head at the present flow: negative or infinite if it will not. */
    double secondsTo(double target) {
        return inflow == 0 ? Double.POSITIVE_INFINITY : (geometry.volumeAt(target) - volume) / inflow;
    }

    /** Shortens a step so that it ends when the tank is full or empty, or before its level has changed too much. */
    long limit(long step) {
        return untilFullOrEmpty(maximumChange == 0 ? step : untilLargestChange(step));
    }

    private long untilLargestChange(long step) {
        double target = head + Math.copySign(maximumChange, inflow);
        // Rounding must not take a second off a step that just fits.
        double seconds = secondsTo(target) + 1e-6;
        return target != withinLimits(target) || seconds >= step ? step : Math.max(1, (long) seconds);
    }

    private long untilFullOrEmpty(long step) {
        double seconds =
                secondsTo(inflow > 0 ? tank.levels().maximum() : tank.levels().minimum());
        boolean reached = inflow > 0 ? isFull() : isEmpty();
        return reached || seconds >= step ? step : Math.max(1, Math.round(seconds));
    }

    /** Whether the water is at or past a head, or within a second's flow of it. */
    boolean isPast(double target, Trigger.Side side) {
        int sign = side == Trigger.Side.ABOVE ? 1 : -1;
        return sign * (head - target) >= 0 || sign * (volume - geometry.volumeAt(target)) >= -Math.abs(inflow);
    }
}
