/** The runs that a user has saved with a project. */
@NullMarked
package org.waterloop.workspace.runs;

import org.jspecify.annotations.NullMarked;
