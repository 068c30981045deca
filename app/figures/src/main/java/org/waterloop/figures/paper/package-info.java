/** Lays figures, tables and text out on pages. */
@NullMarked
package org.waterloop.figures.paper;

import org.jspecify.annotations.NullMarked;
