/** Drawing, changing, measuring and selecting the network on the map. */
@NullMarked
package org.waterloop.desktop.drawing;

import org.jspecify.annotations.NullMarked;
