/** What can go on paper, into a file or onto the clipboard. */
@NullMarked
package org.waterloop.figures.printable;

import org.jspecify.annotations.NullMarked;
