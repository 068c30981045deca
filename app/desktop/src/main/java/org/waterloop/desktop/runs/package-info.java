/** Saving runs with a project, and the list in which they are reopened, renamed and deleted. */
@NullMarked
package org.waterloop.desktop.runs;

import org.jspecify.annotations.NullMarked;
