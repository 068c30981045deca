/** The Problems tab. */
@NullMarked
package org.waterloop.desktop.problems;

import org.jspecify.annotations.NullMarked;
