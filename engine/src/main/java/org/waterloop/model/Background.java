package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/** A file in the project's folder that is drawn behind the network. */
public sealed interface Background {
    /** Relative to the folder of the project. */
    String file();

    boolean hidden();

    Background withHidden(boolean hidden);

    /**
     * A scan, an aerial photograph or a map.
     *
     * @param transparency from 0, opaque, to 1
     * @param largestZoom it is hidden while one of its pixels would take more points than this; null for no limit
     */
    record Picture(
            String file,
            Corners corners,
            double transparency,
            @Nullable Double largestZoom,
            boolean hidden) implements Background {
        public static Picture of(String file, Corners corners) {
            return new Picture(file, corners, 0, null, false);
        }

        public Picture withCorners(Corners corners) {
            return new Picture(file, corners, transparency, largestZoom, hidden);
        }

        public Picture withTransparency(double transparency) {
            return new Picture(file, corners, transparency, largestZoom, hidden);
        }

        public Picture withLargestZoom(@Nullable Double largestZoom) {
            return new Picture(file, corners, transparency, largestZoom, hidden);
        }

        @Override
        public Picture withHidden(boolean hidden) {
            return new Picture(file, corners, transparency, largestZoom, hidden);
        }
    }

    /**
     * The points, lines and areas of a GIS file.
     *
     * @param colour red, green and blue, as in 0xRRGGBB
     * @param width of the lines, in points
     * @param label the attribute that is written at each feature; empty for none
     */
    record Vectors(String file, int colour, double width, String label, boolean hidden) implements Background {
        /** In thin lines of a grey that shows on a light and on a dark map. */
        public static Vectors of(String file) {
            return new Vectors(file, 0x8c9aa5, 1, "", false);
        }

        public Vectors withColour(int colour) {
            return new Vectors(file, colour, width, label, hidden);
        }

        public Vectors withWidth(double width) {
            return new Vectors(file, colour, width, label, hidden);
        }

        public Vectors withLabel(String label) {
            return new Vectors(file, colour, width, label, hidden);
        }

        @Override
        public Vectors withHidden(boolean hidden) {
            return new Vectors(file, colour, width, label, hidden);
        }
    }
}
