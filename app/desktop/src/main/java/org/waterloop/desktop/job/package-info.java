/** Slow work, kept off the JavaFX thread. */
@NullMarked
package org.waterloop.desktop.job;

import org.jspecify.annotations.NullMarked;
