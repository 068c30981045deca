/**
 * Questions about pumps that need no run: the curve of a whole station, and the speed for a duty point. Start at {@link
 * org.waterloop.study.pumping.StationCurves} or {@link org.waterloop.study.pumping.DutySpeed}.
 */
@NullMarked
package org.waterloop.study.pumping;

import org.jspecify.annotations.NullMarked;
