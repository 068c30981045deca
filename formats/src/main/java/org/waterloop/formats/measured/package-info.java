/** Reads what was measured in the real network, from CSV or ALEID's .DAT. Start at {@link org.waterloop.formats.measured.Measurements}. */
@NullMarked
package org.waterloop.formats.measured;

import org.jspecify.annotations.NullMarked;
