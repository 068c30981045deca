/** The status bar. */
@NullMarked
package org.waterloop.desktop.status;

import org.jspecify.annotations.NullMarked;
