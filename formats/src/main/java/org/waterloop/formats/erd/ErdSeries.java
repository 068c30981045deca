package org.waterloop.formats.erd;

import java.util.Arrays;

/**
 * One species in one case. The arrays are not copied.
 *
 * @param elements the nodes that have values, or the links for a wall species, ascending; all others are zero throughout
 * @param values by position in {@code elements}, and then by step
 */
@SuppressWarnings("ArrayRecordComponent")
public record ErdSeries(int[] elements, float[][] values) {
    /** Zero everywhere; also stands for a species that is not stored. */
    public static final ErdSeries EMPTY = new ErdSeries(new int[0], new float[0][]);

    /** By the number of a node or link in the network; 0 for one that has no series. */
    public float value(int element, int step) {
        int position = Arrays.binarySearch(elements, element);
        return position < 0 ? 0 : values[position][step];
    }
}
