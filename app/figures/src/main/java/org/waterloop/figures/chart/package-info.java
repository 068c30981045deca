/** Graphs of one quantity against another, or against time. */
@NullMarked
package org.waterloop.figures.chart;

import org.jspecify.annotations.NullMarked;
