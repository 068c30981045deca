/** The editors of demand and concentration patterns. */
@NullMarked
package org.waterloop.desktop.patterns;

import org.jspecify.annotations.NullMarked;
