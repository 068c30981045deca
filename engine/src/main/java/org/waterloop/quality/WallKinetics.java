package org.waterloop.quality;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Dimension;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Units;

/** The reaction at the wall of each pipe, which can go no faster than the substance gets there. */
final class WallKinetics {
    private static final double LITRES = 1000;

    private final Pipe[] pipes;
    private final Options options;
    private final boolean firstOrder;
    private final double viscosity;
    private final double diffusivity;
    private final double[] coefficient;
    /** Metres per second from the water to the wall, at the present flows. */
    private double[] transfer;

    WallKinetics(Pipe[] pipes, Options options) {
        this.pipes = pipes;
        this.options = options;
        firstOrder = options.get(Options.WALL_ORDER) == 1;
        viscosity = options.get(Options.VISCOSITY);
        diffusivity = options.get(Options.DIFFUSIVITY);
        coefficient = Arrays.stream(pipes)
                .mapToDouble(pipe -> coefficient(pipe, options))
                .toArray();
        transfer = new double[pipes.length];
        Arrays.fill(transfer, Double.POSITIVE_INFINITY);
    }

    private static double coefficient(Pipe pipe, Options options) {
        Double own = pipe.reactions().wall();
        double correlation = options.get(Options.ROUGHNESS_CORRELATION);
        if (own != null || correlation == 0) {
            return own != null ? own : options.get(Options.WALL_COEFFICIENT);
        }
        // Calibrated correlations rest on EPANET's ratio of the numbers as typed, which in US units is not quite e / D.
        Units units = Units.of(options);
        double relative = units.fromModel(Dimension.ROUGHNESS, pipe.roughness())
                / units.fromModel(Dimension.DIAMETER, pipe.diameter());
        return switch (options.get(Options.HEAD_LOSS_FORMULA)) {
            case HAZEN_WILLIAMS -> correlation / pipe.roughness();
            case CHEZY_MANNING -> correlation * pipe.roughness();
            case COLEBROOK_WHITE, SWAMEE_JAIN -> relative == 1 ? 0 : correlation / Math.abs(Math.log(relative));
        };
    }

    void alter(int link, Pipe pipe) {
        pipes[link] = pipe;
        coefficient[link] = coefficient(pipe, options);
    }

    boolean reacts(int pipe) {
        return coefficient[pipe] != 0;
    }

    boolean isProportional(int pipe) {
        return firstOrder || !reacts(pipe);
    }

    /** Whether a change takes all that there is, which at the first order no finite time can. */
    boolean exhausts(double change, double concentration) {
        return firstOrder && change < 0 && change <= -concentration;
    }

    void follow(float[] flow) {
        if (diffusivity == 0) {
            return;
        }
        double schmidt = viscosity / diffusivity;
        double turbulentFactor = 0.0149 * Math.pow(schmidt, 0.333);
        for (int pipe = 0; pipe < pipes.length; pipe++) {
            if (reacts(pipe)) {
                double diameter = pipes[pipe].diameter();
                double reynolds = Math.abs(flow[pipe]) / Physics.area(diameter) * diameter / viscosity;
                double sherwood = reynolds >= 2300
                        ? turbulentFactor * Math.pow(reynolds, 0.88)
                        : laminarSherwood(pipes[pipe], reynolds, schmidt);
                transfer[pipe] = sherwood * diffusivity / diameter;
            }
        }
    }

    /** What {@link #follow} worked out, to be used again; null if it does not depend on the flows. */
    double @Nullable [] transfers() {
        return diffusivity != 0 && IntStream.range(0, pipes.length).anyMatch(this::reacts) ? transfer.clone() : null;
    }

    /** Instead of {@link #follow}, which must not be called afterwards, since the array is shared. */
    void use(double[] transfers) {
        transfer = transfers;
    }

    private static double laminarSherwood(Pipe pipe, double reynolds, double schmidt) {
        if (reynolds < 1 || pipe.length() == 0) {
            return 2;
        }
        double graetz = pipe.diameter() / pipe.length() * reynolds * schmidt;
        return 3.65 + 0.0668 * graetz / (1 + 0.04 * Math.pow(graetz, 0.667));
    }

    /** The change in concentration per second. A reaction of order zero counts mass per area; concentration is per litre. */
    double rate(int pipe, double concentration) {
        double wall = coefficient[pipe];
        if (wall == 0) {
            return 0;
        }
        double areaPerVolume = 4 / pipes[pipe].diameter();
        if (firstOrder) {
            return areaPerVolume * concentration * wall / (1 + Math.abs(wall) / transfer[pipe]);
        }
        double supply = diffusivity == 0 ? Double.POSITIVE_INFINITY : concentration * transfer[pipe];
        return areaPerVolume * Math.copySign(Math.min(Math.abs(wall) / LITRES, supply), wall);
    }
}
