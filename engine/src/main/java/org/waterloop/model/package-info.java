/**
 * A drinking-water network as immutable values, the same for every file format. Start at {@link org.waterloop.model.Model}.
 *
 * <p>Everything is in SI units: metres, cubic metres per second, seconds, watts. A pressure is a height of water above ground,
 * and a share is a fraction of one. Water quality alone keeps the user's unit (mg/l, hours or percent).
 */
@NullMarked
package org.waterloop.model;

import org.jspecify.annotations.NullMarked;
