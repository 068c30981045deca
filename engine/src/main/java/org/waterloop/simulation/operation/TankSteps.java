package org.waterloop.simulation.operation;

import java.util.List;
import java.util.function.LongSupplier;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Solution;
import org.waterloop.model.Times;

/**
 * Chooses steps that keep the error in tank levels small. Each step is solved with the levels of its end, which stays
 * stable where tanks are so closely joined that flows taken from its start would swing ever wider.
 */
final class TankSteps {
    /** In metres of level for one step. */
    private static final double TOLERANCE = 0.00025;

    private static final double SAFETY = 0.85;
    private static final double FASTEST_GROWTH = 5;

    private final Hydraulics hydraulics;
    private final Storage storage;
    private double suggestion = Double.POSITIVE_INFINITY;

    /** A step, and the solution whose flows hold during it. */
    record Step(long seconds, Solution solution) {}

    TankSteps(Hydraulics hydraulics, Storage storage) {
        this.hydraulics = hydraulics;
        this.storage = storage;
    }

    /** Leaves the hydraulics and the tanks with the flows of the step. The limit is asked anew for each set of flows. */
    Step choose(LongSupplier limit) {
        List<TankLevel> tanks = storage.tanks();
        double[] startFlows = tanks.stream().mapToDouble(TankLevel::inflow).toArray();
        long seconds = (long) Math.max(1, Math.min((double) limit.getAsLong(), suggestion));
        while (true) {
            for (int index = 0; index < startFlows.length; index++) {
                TankLevel tank = tanks.get(index);
                boolean spilling = tank.isFull() && tank.tank().overflows() && startFlows[index] > 0;
                boolean held = spilling || (tank.isHeld() && startFlows[index] == 0);
                double fed = held || tank.external() == 0 ? 0 : tank.external() * seconds / Math.max(tank.area(), 1e-3);
                hydraulics.letLevelMove(tank.node(), held ? 0 : tank.area() / seconds, tank.head() + fed);
            }
            Solution solution = hydraulics.solveAgain();
            storage.readFlows();
            double error = error(startFlows, seconds);
            double fitting = seconds * SAFETY * Math.sqrt(TOLERANCE / error);
            long allowed = Math.min(limit.getAsLong(), error > TOLERANCE ? Math.max(1, (long) fitting) : seconds);
            if (allowed >= seconds) {
                suggestion = Math.max(
                        1,
                        Math.min(
                                fitting,
                                FASTEST_GROWTH * Math.max((double) seconds, Math.min(suggestion, (double) Times.DAY))));
                return new Step(seconds, solution);
            }
            seconds = allowed;
        }
    }

    /** The true mean flow lies about half way between those at the start and at the end. */
    private double error(double[] startFlows, long seconds) {
        double error = 0;
        for (int index = 0; index < startFlows.length; index++) {
            TankLevel tank = storage.tanks().get(index);
            error = Math.max(
                    error, Math.abs(tank.inflow() - startFlows[index]) * seconds / (2 * Math.max(tank.area(), 1e-3)));
        }
        return error;
    }
}
