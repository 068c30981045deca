/**
 * Valve sections: what is left in one piece when all isolation valves are closed. {@link org.waterloop.study.section.Sections}
 * finds them and tells what closing one means; {@link org.waterloop.study.section.MinutesLost} rates the whole layout. Only
 * the ways that water can take count here, not its pressure.
 */
@NullMarked
package org.waterloop.study.section;

import org.jspecify.annotations.NullMarked;
