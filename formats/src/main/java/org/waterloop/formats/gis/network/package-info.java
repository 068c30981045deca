/**
 * Makes pipes and nodes of the lines and points of GIS files. An {@link org.waterloop.formats.gis.network.ImportOrder} says
 * how, and a {@code NetworkImport} has the edit and what was done to join them.
 */
@NullMarked
package org.waterloop.formats.gis.network;

import org.jspecify.annotations.NullMarked;
