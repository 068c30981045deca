/** From numbers to colours, and the legend that explains them. */
@NullMarked
package org.waterloop.figures.legend;

import org.jspecify.annotations.NullMarked;
