/** Where a network lies on the map and on the page. */
@NullMarked
package org.waterloop.figures.geometry;

import org.jspecify.annotations.NullMarked;
