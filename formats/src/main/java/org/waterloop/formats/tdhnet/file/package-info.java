/** Machinery: the parts, sections and comma-separated records of a TdhNet data file, and the names by which they refer to a model. */
@NullMarked
package org.waterloop.formats.tdhnet.file;

import org.jspecify.annotations.NullMarked;
