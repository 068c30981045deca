/** Results in files: Open Output, which shows a saved run without calculating, and ASCII Output. */
@NullMarked
package org.waterloop.desktop.output;

import org.jspecify.annotations.NullMarked;
