/**
 * When sensors would notice the cases of an ensemble, how much is drunk by then, and where sensors do most good. Start at
 * {@link org.waterloop.study.sensors.SensorStudy}.
 */
@NullMarked
package org.waterloop.study.sensors;

import org.jspecify.annotations.NullMarked;
