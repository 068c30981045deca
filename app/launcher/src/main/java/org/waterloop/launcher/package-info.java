/** The entry point, which alone knows both the command line and the window. */
@NullMarked
package org.waterloop.launcher;

import org.jspecify.annotations.NullMarked;
