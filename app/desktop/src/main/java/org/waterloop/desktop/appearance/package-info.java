/** The language and the light or dark look. */
@NullMarked
package org.waterloop.desktop.appearance;

import org.jspecify.annotations.NullMarked;
