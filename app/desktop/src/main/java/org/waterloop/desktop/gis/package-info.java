/** Pipes and nodes from a GIS, the network to a GIS, and the project's coordinate system. */
@NullMarked
package org.waterloop.desktop.gis;

import org.jspecify.annotations.NullMarked;
