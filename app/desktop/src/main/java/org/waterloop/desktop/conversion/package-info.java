/** File > Export for the whole model, and the list of what a conversion changes. */
@NullMarked
package org.waterloop.desktop.conversion;

import org.jspecify.annotations.NullMarked;
