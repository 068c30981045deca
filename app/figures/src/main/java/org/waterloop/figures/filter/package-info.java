/** Conditions on nodes and links, such as {@code pressure < 20}. */
@NullMarked
package org.waterloop.figures.filter;

import org.jspecify.annotations.NullMarked;
