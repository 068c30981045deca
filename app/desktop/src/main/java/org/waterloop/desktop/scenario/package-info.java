/** Choosing, managing and calculating scenarios. */
@NullMarked
package org.waterloop.desktop.scenario;

import org.jspecify.annotations.NullMarked;
