/** What was measured in the real network, and how far a calculation is from it. */
@NullMarked
package org.waterloop.formats.measured;

import org.jspecify.annotations.NullMarked;
