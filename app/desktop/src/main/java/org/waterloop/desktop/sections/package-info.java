/** The Valve Sections tab, and the import and export of isolation valves. */
@NullMarked
package org.waterloop.desktop.sections;

import org.jspecify.annotations.NullMarked;
