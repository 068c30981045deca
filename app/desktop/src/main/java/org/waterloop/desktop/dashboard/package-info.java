/** The key figures of a run, on tiles that lead to their elements. */
@NullMarked
package org.waterloop.desktop.dashboard;

import org.jspecify.annotations.NullMarked;
