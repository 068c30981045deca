/** What the editors of patterns, curves, controls and contour lines share: a window, a list and a grid. */
@NullMarked
package org.waterloop.desktop.library;

import org.jspecify.annotations.NullMarked;
