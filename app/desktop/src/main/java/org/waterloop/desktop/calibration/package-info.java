/** The Calibration tab: files of measurements, how the model agrees with them, and a fit that can be applied. */
@NullMarked
package org.waterloop.desktop.calibration;

import org.jspecify.annotations.NullMarked;
