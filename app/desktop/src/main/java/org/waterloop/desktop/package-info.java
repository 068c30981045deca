/** Starts the window and puts its features together. */
@NullMarked
package org.waterloop.desktop;

import org.jspecify.annotations.NullMarked;
