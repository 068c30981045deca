/**
 * Water quality: parcels of water that move through the pipes, react, and mix at nodes and in tanks.
 *
 * <p>This is machinery, public for the packages above it. A user of the library needs only {@link
 * org.waterloop.quality.MassBalance}.
 */
@NullMarked
package org.waterloop.quality;

import org.jspecify.annotations.NullMarked;
