/** The side panel with the input and results of the selected element. */
@NullMarked
package org.waterloop.desktop.inspector;

import org.jspecify.annotations.NullMarked;
