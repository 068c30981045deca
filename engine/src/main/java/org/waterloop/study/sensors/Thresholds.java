package org.waterloop.study.sensors;

import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * Two concentrations, in the unit of the results. A value counts when it lies above them.
 *
 * @param detection what a sensor notices
 * @param harm what makes consumed water count as contaminated
 */
public record Thresholds(double detection, double harm) {
    /** The usual limit. Below it lie the traces that a calculation spreads far ahead of the water. */
    public static final double TRACE = 0.01;

    public Thresholds {
        if (!(detection >= 0 && harm >= 0)) {
            throw new ProblemException(Problem.error("a limit of concentration must be at least 0"));
        }
    }
}
