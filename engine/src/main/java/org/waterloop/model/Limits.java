package org.waterloop.model;

import java.time.Duration;

/** The most that Waterloop takes from a file or a user. Each lies well above real use; docs/limits.md lists them. */
public final class Limits {
    /** Of a file that is read whole: text or a shapefile. Results are read piece by piece, and may be larger. */
    public static final long FILE_BYTES = 256L << 20;

    /** Of a file that holds no network: settings, macros, a world file, a projection. */
    public static final long SMALL_FILE_BYTES = 8L << 20;

    public static final int LINES = 10_000_000;

    /** The companion file may list all names of a model on one line. */
    public static final int LINE_LENGTH = 32_000_000;

    /** Of the model within a saved run, unpacked. */
    public static final int SAVED_MODEL_BYTES = 1 << 30;

    /** Of one kind in a model, and of the features in a GIS file. */
    public static final int ELEMENTS = 2_000_000;

    /** In all lines and outlines of one GIS file or vector background. */
    public static final int POINTS = 10_000_000;

    /** At one junction. */
    public static final int DEMAND_CATEGORIES = 10_000;

    /** Of brackets within brackets, and of anything else that a file can nest. */
    public static final int NESTING = 64;

    /** Of a run, and of any time in it. A results file counts seconds in 32 bits, which end after 68 years. */
    public static final Duration DURATION = Duration.ofHours(500_000);

    public static final int REPORT_STEPS = 1_000_000;

    /** The duration over the hydraulic step or the pattern step. */
    public static final int HYDRAULIC_STEPS = 10_000_000;

    /** The duration over the quality step or the rule step. */
    public static final int SMALL_STEPS = 100_000_000;

    /** Width times height. */
    public static final long PICTURE_PIXELS = 400_000_000;

    private Limits() {}

    /** The error for a file, or a part of one, that does not fit the heap though it is within the limits. */
    public static Problem outOfMemory() {
        return Problem.error(
                "this does not fit in the {0} MB of memory that Java may use; allow more, as with WATERLOOP_JAVA_OPTIONS=-Xmx8g",
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
