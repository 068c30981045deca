/** Ensembles in the window: running one, looking at the cases of a results database, and judging and choosing sensors. */
@NullMarked
package org.waterloop.desktop.ensemble;

import org.jspecify.annotations.NullMarked;
