/** The files that studies read and write. */
@NullMarked
package org.waterloop.formats.study;

import org.jspecify.annotations.NullMarked;
