/** What the features share: the project, the selection, the clock and the results. No controls. */
@NullMarked
package org.waterloop.desktop.state;

import org.jspecify.annotations.NullMarked;
