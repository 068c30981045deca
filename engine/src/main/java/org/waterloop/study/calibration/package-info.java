/**
 * Holds a model against measurements, and fits factors on its roughnesses and demands. Start at {@link
 * org.waterloop.study.calibration.Calibration}.
 */
@NullMarked
package org.waterloop.study.calibration;

import org.jspecify.annotations.NullMarked;
