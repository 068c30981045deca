/** Lines of equal value between the nodes of a network. */
@NullMarked
package org.waterloop.figures.isoline;

import org.jspecify.annotations.NullMarked;
