/** The time slider. */
@NullMarked
package org.waterloop.desktop.playback;

import org.jspecify.annotations.NullMarked;
