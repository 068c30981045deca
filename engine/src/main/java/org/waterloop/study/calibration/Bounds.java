package org.waterloop.study.calibration;

import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** The least and the most that a factor may become. They hold 1, which is the model as it stands. */
public record Bounds(double least, double most) {
    private static final double FURTHEST = 1e4;

    public static final Bounds DEMAND = new Bounds(0.5, 2);

    public Bounds {
        if (!(least >= 1 / FURTHEST && least <= 1 && most >= 1 && most <= FURTHEST && least < most)) {
            throw new ProblemException(Problem.error(
                    "the bounds of a factor must lie on either side of 1, between 0.0001 and 10000, not {0} and {1}",
                    least, most));
        }
    }

    /** A wall roughness must change far more than a coefficient to have the same effect. */
    public static Bounds ofRoughness(Model model) {
        return switch (model.options().get(Options.HEAD_LOSS_FORMULA)) {
            case COLEBROOK_WHITE, SWAMEE_JAIN -> new Bounds(0.05, 20);
            case HAZEN_WILLIAMS -> new Bounds(0.4, 1.5);
            case CHEZY_MANNING -> new Bounds(0.5, 2);
        };
    }

    double logarithmicWidth() {
        return Math.log(most / least);
    }
}
