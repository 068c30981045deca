package org.waterloop.model;

import java.time.Duration;

/** The value of any field or option, in a form that can be stored without knowing which. */
public sealed interface Value {
    /** In SI units. */
    record Decimal(double value) implements Value {}

    /** A whole number. */
    record Whole(int value) implements Value {}

    /** Free text, the name of an element, or the name of a choice. */
    record Text(String value) implements Value {}

    /** Yes or no. */
    record Flag(boolean value) implements Value {}

    /** A time. */
    record Time(Duration value) implements Value {}

    /** The tables of the text report. */
    record Report(ReportContent value) implements Value {}
}
