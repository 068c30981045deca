/** Machinery: controls and rules as text that stands apart from any file, for an editor. */
@NullMarked
package org.waterloop.formats.control;

import org.jspecify.annotations.NullMarked;
