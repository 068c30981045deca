/** Machinery: the files that are drawn behind a network: where they may lie, pictures, and the world files that place them. */
@NullMarked
package org.waterloop.formats.background;

import org.jspecify.annotations.NullMarked;
