/** Choosing a reference run, and the tables of how the results and the input differ from it. */
@NullMarked
package org.waterloop.desktop.comparison;

import org.jspecify.annotations.NullMarked;
