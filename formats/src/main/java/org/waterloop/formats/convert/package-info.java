/** Machinery: says a model in what another program has, so that it calculates the same there, and lists where it cannot. */
@NullMarked
package org.waterloop.formats.convert;

import org.jspecify.annotations.NullMarked;
