/** Shows text files without changing them. */
@NullMarked
package org.waterloop.desktop.viewer;

import org.jspecify.annotations.NullMarked;
