/** The Query tab: a builder, an editor, saved queries, and an answer that selects and colours elements. */
@NullMarked
package org.waterloop.desktop.query;

import org.jspecify.annotations.NullMarked;
