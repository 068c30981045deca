/** Machinery: TdhNet data files as projects, as far as TdhNet's manual describes them. */
@NullMarked
package org.waterloop.formats.tdhnet;

import org.jspecify.annotations.NullMarked;
