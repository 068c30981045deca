/** The editor of the contour lines behind the network. */
@NullMarked
package org.waterloop.desktop.contour;

import org.jspecify.annotations.NullMarked;
