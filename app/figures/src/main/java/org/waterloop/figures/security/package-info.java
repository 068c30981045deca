/** A study of supply security in words, tables and colours, for the window and for its report. */
@NullMarked
package org.waterloop.figures.security;

import org.jspecify.annotations.NullMarked;
