/**
 * Demand points in CSV files: a {@link org.waterloop.formats.demand.PointFile} is read, an {@code Allocation} places it at
 * junctions and gives the edit, and {@code PointsCsv} writes.
 */
@NullMarked
package org.waterloop.formats.demand;

import org.jspecify.annotations.NullMarked;
