package org.waterloop.model;

import java.time.Duration;

/** What sets off a {@link Control}. */
public sealed interface Trigger {
    /** On which side of its limit a value must be; the limit itself counts for both. */
    enum Side {
        ABOVE,
        BELOW
    }

    /** Once, at a time counted from hour 0 of the model. */
    record AtTime(Duration time) implements Trigger {}

    /** Every day, at a time of day. */
    record AtClockTime(Duration timeOfDay) implements Trigger {}

    /** A node's head above datum. */
    record Head(String node, Side side, double limit) implements Trigger {}

    /** A node's head above its elevation: the pressure of a junction, the level of a tank. */
    record Pressure(String node, Side side, double limit) implements Trigger {}

    /** A link's flow, with its sign. */
    record Flow(String link, Side side, double limit) implements Trigger {}
}
