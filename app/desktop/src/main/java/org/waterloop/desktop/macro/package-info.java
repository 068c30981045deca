/** Keeps the look of the map: in macros, and from one start to the next. */
@NullMarked
package org.waterloop.desktop.macro;

import org.jspecify.annotations.NullMarked;
