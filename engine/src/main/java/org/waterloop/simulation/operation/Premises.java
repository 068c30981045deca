package org.waterloop.simulation.operation;

import java.util.function.DoubleSupplier;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Dimension;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pipe;
import org.waterloop.model.Premise;
import org.waterloop.model.Pump;
import org.waterloop.model.Times;
import org.waterloop.model.Units;

/** Turns the premises of rules into tests on a run. Between solves only the time and the tank levels change. */
final class Premises {
    /** In the user's own unit. */
    private static final double TOLERANCE = 0.001;

    /** Whether a premise holds at the end of a rule step. */
    @FunctionalInterface
    interface Test {
        boolean holds(long before, long now);
    }

    private final Hydraulics hydraulics;
    private final Network network;
    private final Storage storage;
    private final Timing timing;
    private final Units units;

    Premises(Hydraulics hydraulics, Storage storage, Timing timing) {
        this.hydraulics = hydraulics;
        this.storage = storage;
        this.timing = timing;
        network = hydraulics.network();
        units = Units.of(network.model().options());
    }

    Test compile(Premise premise) {
        if (premise instanceof Premise.OfStatus test) {
            int link = network.linkIndex(test.link());
            return (before, now) -> (statusOf(link) == test.status()) != test.negated();
        }
        if (premise instanceof Premise.OfNode test) {
            return ofNode(test, network.nodeIndex(test.node()));
        }
        if (premise instanceof Premise.OfLink test) {
            return ofLink(test, network.linkIndex(test.link()));
        }
        Premise.OfSystem test = (Premise.OfSystem) premise;
        return test.variable() == Premise.SystemVariable.DEMAND
                ? compare(this::totalDemand, test.relation(), test.value(), Dimension.FLOW)
                : ofTime(test);
    }

    private LinkStatus statusOf(int link) {
        LinkState state = hydraulics.state(link);
        if (state == LinkState.ACTIVE) {
            return LinkStatus.ACTIVE;
        }
        return state.isOpen() ? LinkStatus.OPEN : LinkStatus.CLOSED;
    }

    private double totalDemand() {
        double total = 0;
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            total += Math.max(0, hydraulics.demand(junction));
        }
        return total;
    }

    private Test ofNode(Premise.OfNode test, int node) {
        TankLevel tank = storage.tank(node);
        DoubleSupplier head = () -> tank == null ? hydraulics.head(node) : tank.head();
        DoubleSupplier height = () -> head.getAsDouble() - network.elevation(node);
        return switch (test.variable()) {
            case DEMAND -> compare(() -> hydraulics.outflow(node), test.relation(), test.value(), Dimension.FLOW);
            case HEAD -> compare(head, test.relation(), test.value(), Dimension.LENGTH);
            case PRESSURE -> compare(height, test.relation(), test.value(), Dimension.PRESSURE);
            case LEVEL -> compare(height, test.relation(), test.value(), Dimension.LENGTH);
            case FILL_TIME ->
                compare(
                        () -> tank != null && tank.inflow() > 0
                                ? tank.secondsTo(tank.tank().levels().maximum())
                                : Double.NaN,
                        test.relation(),
                        test.value(),
                        Dimension.NONE);
            case DRAIN_TIME ->
                compare(
                        () -> tank != null && tank.inflow() < 0
                                ? tank.secondsTo(tank.tank().levels().minimum())
                                : Double.NaN,
                        test.relation(),
                        test.value(),
                        Dimension.NONE);
        };
    }

    private Test ofLink(Premise.OfLink test, int link) {
        Link element = network.link(link);
        return switch (test.variable()) {
            case FLOW -> compare(() -> Math.abs(hydraulics.flow(link)), test.relation(), test.value(), Dimension.FLOW);
            case SETTING -> compare(() -> settingOf(link), test.relation(), test.value(), Units.settingOf(element));
            case POWER -> compare(powerOf(link), test.relation(), test.value(), Dimension.POWER);
        };
    }

    /** A valve that was opened or closed has no setting. */
    private double settingOf(int link) {
        if (hydraulics.link(link) instanceof Pipe pipe) {
            return pipe.roughness();
        }
        if (network.link(link) instanceof Pump) {
            return hydraulics.status(link) == LinkStatus.CLOSED ? 0 : hydraulics.setting(link);
        }
        return hydraulics.status(link) == LinkStatus.ACTIVE ? hydraulics.setting(link) : Double.NaN;
    }

    private DoubleSupplier powerOf(int link) {
        if (!(network.link(link) instanceof Pump pump)) {
            return () -> Double.NaN;
        }
        PumpPower power = new PumpPower(pump, network.model());
        return () -> power.watts(
                hydraulics.flow(link),
                hydraulics.head(network.to(link)) - hydraulics.head(network.from(link)),
                hydraulics.setting(link));
    }

    /**
     * At equality "below" and "above" hold and "at most" and "at least" do not. That is the wrong way round, but it is
     * EPANET's way, and existing rules rely on it: "level above 4" must fire for a tank that is full at 4.
     */
    private Test compare(DoubleSupplier reading, Premise.Relation relation, double value, Dimension dimension) {
        double tolerance = units.toModel(dimension, TOLERANCE);
        return (before, now) -> {
            double excess = reading.getAsDouble() - value;
            return switch (relation) {
                case EQUAL -> Math.abs(excess) <= tolerance;
                case NOT_EQUAL -> Math.abs(excess) >= tolerance;
                case BELOW -> excess <= tolerance;
                case AT_MOST -> excess <= -tolerance;
                case ABOVE -> excess >= -tolerance;
                case AT_LEAST -> excess >= tolerance;
            };
        };
    }

    /** A time is equal to a moment that fell within the last rule step. */
    private Test ofTime(Premise.OfSystem test) {
        long moment = Math.round(test.value());
        boolean clock = test.variable() == Premise.SystemVariable.CLOCK_TIME;
        return (before, now) -> {
            long since = (clock ? timing.timeOfDay(now) : now) - moment;
            long ago = clock ? Math.floorMod(since, Times.DAY) : since;
            boolean justPassed = ago >= 0 && ago < now - before;
            return switch (test.relation()) {
                case EQUAL -> justPassed;
                case NOT_EQUAL -> !justPassed;
                case BELOW -> since < 0;
                case AT_MOST -> since <= 0;
                case ABOVE -> since > 0;
                case AT_LEAST -> since >= 0;
            };
        };
    }
}
