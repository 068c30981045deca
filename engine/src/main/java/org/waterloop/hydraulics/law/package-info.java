/** The physical laws of single links and tanks: friction, pump and valve curves, volumes. None of them holds state. */
@NullMarked
package org.waterloop.hydraulics.law;

import org.jspecify.annotations.NullMarked;
