/** Round numbers, and numbers as people read them. */
@NullMarked
package org.waterloop.figures.number;

import org.jspecify.annotations.NullMarked;
