/**
 * Changes to a model as values, which serve undo, the journal of unsaved edits, and scenarios. Start at {@link
 * org.waterloop.model.edit.Edit}.
 */
@NullMarked
package org.waterloop.model.edit;

import org.jspecify.annotations.NullMarked;
