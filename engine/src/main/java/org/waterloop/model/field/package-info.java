/**
 * The catalogue of fields: each input of an element declared once, for inspectors, tables, edits and validation.
 *
 * <p>This is for those who build an editor. To calculate, the model and its {@code with} methods are enough.
 */
@NullMarked
package org.waterloop.model.field;

import org.jspecify.annotations.NullMarked;
