/** The tabs of the studies that draw water from the network: fire flow, flushing, and self-cleaning beside it. */
@NullMarked
package org.waterloop.desktop.tapping;

import org.jspecify.annotations.NullMarked;
