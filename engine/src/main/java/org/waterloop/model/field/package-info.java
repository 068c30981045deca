/** The catalogue of fields: each input of an element declared once, for inspectors, tables, edits and validation. */
@NullMarked
package org.waterloop.model.field;

import org.jspecify.annotations.NullMarked;
