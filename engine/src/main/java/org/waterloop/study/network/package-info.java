/** New networks from old ones: a part cut out with its boundaries, or two networks merged. */
@NullMarked
package org.waterloop.study.network;

import org.jspecify.annotations.NullMarked;
