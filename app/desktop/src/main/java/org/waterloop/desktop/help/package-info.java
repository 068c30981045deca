/** The Help menu, and the manual: the README and the pages of {@code docs}, drawn from their Markdown. */
@NullMarked
package org.waterloop.desktop.help;

import org.jspecify.annotations.NullMarked;
