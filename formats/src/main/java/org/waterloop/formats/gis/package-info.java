/** The files of geographic information systems, and the coordinate systems that put them on the earth. */
@NullMarked
package org.waterloop.formats.gis;

import org.jspecify.annotations.NullMarked;
