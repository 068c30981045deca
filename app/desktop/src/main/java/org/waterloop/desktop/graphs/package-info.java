/** The Graph menu and its tabs: time series, demand, pump curves and the profile. */
@NullMarked
package org.waterloop.desktop.graphs;

import org.jspecify.annotations.NullMarked;
