/** The window's words, in the user's language. */
@NullMarked
package org.waterloop.desktop.text;

import org.jspecify.annotations.NullMarked;
