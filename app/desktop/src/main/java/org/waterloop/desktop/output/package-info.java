/** Open Output: shows a saved run without calculating. */
@NullMarked
package org.waterloop.desktop.output;

import org.jspecify.annotations.NullMarked;
