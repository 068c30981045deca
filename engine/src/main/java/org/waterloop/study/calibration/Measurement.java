package org.waterloop.study.calibration;

import java.time.Duration;

/**
 * One reading of a gauge, in SI units.
 *
 * @param time from hour 0 of the model
 * @param uncertainty the standard deviation of the error that is to be expected
 */
public record Measurement(Gauge gauge, Duration time, double value, double uncertainty) {

    public Measurement {
        if (!Double.isFinite(value) || !Double.isFinite(uncertainty) || uncertainty <= 0) {
            throw new IllegalArgumentException("a measurement needs a value, and an uncertainty above zero");
        }
    }
}
