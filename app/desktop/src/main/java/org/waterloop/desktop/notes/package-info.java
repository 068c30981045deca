/** The notes and comments of all elements in one list. */
@NullMarked
package org.waterloop.desktop.notes;

import org.jspecify.annotations.NullMarked;
