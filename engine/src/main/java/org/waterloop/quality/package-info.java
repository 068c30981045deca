/** Water quality: parcels of water that move through the pipes, react, and mix at nodes and in tanks. */
@NullMarked
package org.waterloop.quality;

import org.jspecify.annotations.NullMarked;
