/** Machinery: the .WLX file, which holds what a format's own grammar cannot say. */
@NullMarked
package org.waterloop.formats.companion;

import org.jspecify.annotations.NullMarked;
