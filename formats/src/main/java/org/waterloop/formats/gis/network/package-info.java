/** Makes pipes and nodes of the lines and points of GIS files, and says what it did to join them. */
@NullMarked
package org.waterloop.formats.gis.network;

import org.jspecify.annotations.NullMarked;
