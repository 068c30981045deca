/** What every figure is drawn with: a size, a palette and a typeface. */
@NullMarked
package org.waterloop.figures.paint;

import org.jspecify.annotations.NullMarked;
