/** Machinery: what all text formats share: decoding, lines and words, numbers, times and safe saving. */
@NullMarked
package org.waterloop.formats.text;

import org.jspecify.annotations.NullMarked;
