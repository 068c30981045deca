/** The background files of a project, read and made ready to draw. */
@NullMarked
package org.waterloop.figures.background;

import org.jspecify.annotations.NullMarked;
