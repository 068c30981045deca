/** Opens a model in whichever format it is. */
@NullMarked
package org.waterloop.formats;

import org.jspecify.annotations.NullMarked;
