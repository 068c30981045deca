/** The look of a map as text, in .MCI and .MCO files. */
@NullMarked
package org.waterloop.figures.macro;

import org.jspecify.annotations.NullMarked;
