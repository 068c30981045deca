/** The commands and editors for the map's legends and colour rules. */
@NullMarked
package org.waterloop.desktop.legend;

import org.jspecify.annotations.NullMarked;
