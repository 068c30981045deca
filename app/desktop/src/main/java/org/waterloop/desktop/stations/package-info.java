/** The editor of pumping stations, the Pumping Cost tab, and the calculators for a pump's speed and a tank's volume. */
@NullMarked
package org.waterloop.desktop.stations;

import org.jspecify.annotations.NullMarked;
