/** Machinery: brings files in line with an edited model while touching as few words as possible. */
@NullMarked
package org.waterloop.formats.rewrite;

import org.jspecify.annotations.NullMarked;
