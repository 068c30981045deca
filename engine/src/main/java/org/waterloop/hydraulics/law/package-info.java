/**
 * The physical laws of single links and tanks: friction, pump and valve curves, volumes. None of them holds state.
 *
 * <p>This is machinery, public for the packages above it. A user of the library needs only
 * {@link org.waterloop.hydraulics.law.EquivalentRoughness}, and to draw a curve or a tank
 * {@link org.waterloop.hydraulics.law.HeadCurve} and {@link org.waterloop.hydraulics.law.TankGeometry}.
 */
@NullMarked
package org.waterloop.hydraulics.law;

import org.jspecify.annotations.NullMarked;
