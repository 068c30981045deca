package org.waterloop.study.sensors;

/** What sensors are placed for. */
public enum Objective {
    /** The shortest mean time to detection. */
    TIME,
    /** The least contaminated water consumed before detection. */
    VOLUME,
    /** The largest share of cases detected. */
    DETECTED;

    /** Never more for a detected case than for the same case missed, which the greedy choice counts on. */
    double cost(Detection detection) {
        return switch (this) {
            case TIME -> (double) detection.delay();
            case VOLUME -> detection.volumeBefore();
            case DETECTED -> detection.isDetected() ? 0 : 1;
        };
    }
}
