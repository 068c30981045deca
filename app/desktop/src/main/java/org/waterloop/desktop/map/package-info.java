/** The map in the window: its view, colours and tools. */
@NullMarked
package org.waterloop.desktop.map;

import org.jspecify.annotations.NullMarked;
