/**
 * The files of geographic information systems. {@link org.waterloop.formats.gis.FeatureFile} reads them, {@code
 * GeoJsonWriter} writes a network, and a {@code CoordinateSystem} puts both on the earth.
 */
@NullMarked
package org.waterloop.formats.gis;

import org.jspecify.annotations.NullMarked;
