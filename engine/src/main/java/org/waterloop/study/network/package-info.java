/**
 * New networks from old ones: a part cut out with its boundaries, or two networks merged. Start at {@link
 * org.waterloop.study.network.Extract} or {@link org.waterloop.study.network.Merger}.
 */
@NullMarked
package org.waterloop.study.network;

import org.jspecify.annotations.NullMarked;
