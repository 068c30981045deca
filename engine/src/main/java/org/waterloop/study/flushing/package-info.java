/**
 * Cleaning pipes: by flushing through an open hydrant, and by the velocities of every day. Start at {@link
 * org.waterloop.study.flushing.Flushing} or {@link org.waterloop.study.flushing.SelfCleaning}.
 */
@NullMarked
package org.waterloop.study.flushing;

import org.jspecify.annotations.NullMarked;
