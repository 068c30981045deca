package org.waterloop.simulation;

import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Dimension;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.simulation.operation.PumpPower;

/** The catalogue of results in links. */
public enum LinkQuantity implements Quantity {
    FLOW("flow", "Flow", Dimension.FLOW),
    VELOCITY("velocity", "Velocity", Dimension.VELOCITY),
    HEAD_LOSS("headloss", "Head loss", Dimension.LENGTH),
    GRADIENT("gradient", "Gradient", Dimension.GRADIENT),
    /** How long water takes to cross a pipe at the present flow. */
    TRAVEL_TIME("travel_time", "Travel time", Dimension.TIME),
    /** The Darcy-Weisbach factor that would give the pipe's whole loss. */
    FRICTION_FACTOR("friction_factor", "Friction factor", Dimension.NONE),
    POWER("power", "Pump power", Dimension.ELECTRIC_POWER),
    QUALITY("quality", "Quality", Dimension.QUALITY),
    REACTION_RATE("reaction_rate", "Reaction rate", Dimension.QUALITY_RATE);

    /** Below this many metres per second a pipe is standing still. */
    private static final double STILL = 1e-7;

    private final String key;
    private final String label;
    private final Dimension dimension;

    LinkQuantity(String key, String label, Dimension dimension) {
        this.key = key;
        this.label = label;
        this.dimension = dimension;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    @Override
    public double read(Snapshot snapshot, int link) {
        return switch (this) {
            case FLOW -> snapshot.flow(link);
            case VELOCITY -> snapshot.velocity(link);
            case HEAD_LOSS -> snapshot.headLoss(link);
            case GRADIENT, TRAVEL_TIME, FRICTION_FACTOR ->
                snapshot.element(link) instanceof Pipe pipe && pipe.length() > 0
                        ? ofPipe(pipe, snapshot.headLoss(link) / pipe.length(), snapshot.velocity(link))
                        : Double.NaN;
            case POWER ->
                snapshot.model().links().get(link) instanceof Pump pump
                        ? new PumpPower(pump, snapshot.model())
                                .watts(snapshot.flow(link), snapshot.headLoss(link), snapshot.setting(link))
                        : Double.NaN;
            case QUALITY -> snapshot.linkQuality(link);
            case REACTION_RATE -> snapshot.reactionRate(link);
        };
    }

    private double ofPipe(Pipe pipe, double gradient, double velocity) {
        if (this == GRADIENT) {
            return gradient;
        }
        if (this == TRAVEL_TIME) {
            return velocity < STILL ? Double.NaN : pipe.length() / velocity;
        }
        return frictionFactor(pipe.diameter(), gradient, velocity);
    }

    static double frictionFactor(double diameter, double gradient, double velocity) {
        return velocity < STILL ? Double.NaN : 2 * Physics.GRAVITY * diameter * gradient / (velocity * velocity);
    }
}
