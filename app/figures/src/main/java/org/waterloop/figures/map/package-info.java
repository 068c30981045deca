/** The map of a network, drawn in layers. */
@NullMarked
package org.waterloop.figures.map;

import org.jspecify.annotations.NullMarked;
