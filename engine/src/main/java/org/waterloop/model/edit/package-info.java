/** Changes to a model as values, which serve undo, the journal of unsaved edits, and scenarios. */
@NullMarked
package org.waterloop.model.edit;

import org.jspecify.annotations.NullMarked;
