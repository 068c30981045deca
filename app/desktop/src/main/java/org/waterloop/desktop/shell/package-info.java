/** The frame of the window, with the places where features put their views. */
@NullMarked
package org.waterloop.desktop.shell;

import org.jspecify.annotations.NullMarked;
