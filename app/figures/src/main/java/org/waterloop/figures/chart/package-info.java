/** Graphs of values against time. */
@NullMarked
package org.waterloop.figures.chart;

import org.jspecify.annotations.NullMarked;
