/** Cleaning pipes: by flushing through an open hydrant, and by the velocities of every day. */
@NullMarked
package org.waterloop.study.flushing;

import org.jspecify.annotations.NullMarked;
