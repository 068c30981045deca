/** The editor of pump, hydrant, tank and valve curves. */
@NullMarked
package org.waterloop.desktop.curves;

import org.jspecify.annotations.NullMarked;
