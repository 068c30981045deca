/** An open project: its edits, undo, and the store that keeps unsaved edits through a crash. */
@NullMarked
package org.waterloop.workspace;

import org.jspecify.annotations.NullMarked;
