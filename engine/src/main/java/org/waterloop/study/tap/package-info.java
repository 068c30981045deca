/**
 * Drawing water at one junction of a moment, and finding how much can be drawn: what fire flow and flushing share.
 *
 * <p>This is machinery, public for those two studies.
 */
@NullMarked
package org.waterloop.study.tap;

import org.jspecify.annotations.NullMarked;
