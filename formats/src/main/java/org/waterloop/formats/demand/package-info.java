/** Demand points in CSV files: reading them, placing them at junctions, and writing them. */
@NullMarked
package org.waterloop.formats.demand;

import org.jspecify.annotations.NullMarked;
