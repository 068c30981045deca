/** Undo and redo. */
@NullMarked
package org.waterloop.desktop.history;

import org.jspecify.annotations.NullMarked;
