/** The Help menu. */
@NullMarked
package org.waterloop.desktop.help;

import org.jspecify.annotations.NullMarked;
