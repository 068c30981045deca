package org.waterloop.workspace;

/** A network that is small enough to calculate by hand. */
public final class Street {
    /** Main loses 3.821 m at 20 l/s, by Hazen-Williams. In the second hour Ash takes nothing. */
    public static final String TEXT = """
            [JUNCTIONS]
            Ash 10 20 Day ;by the church
            O'Elm 15 0
            [RESERVOIRS]
            Lake 50
            [PIPES]
            Main Lake Ash 1000 200 100
            Side Ash O'Elm 100 110 100
            [PATTERNS]
            Day 1 0 1
            [CURVES]
            Spare 10 30
            [TIMES]
            Duration 2
            [OPTIONS]
            Units LPS
            """;

    /** At Ash, in the first and the last hour. */
    public static final double PRESSURE = 40 - 3.821;

    private Street() {}
}
