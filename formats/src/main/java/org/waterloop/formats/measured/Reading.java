package org.waterloop.formats.measured;

import org.waterloop.model.Problem;
import org.waterloop.study.calibration.Gauge;

/**
 * A measurement as its file has it, in SI units.
 *
 * @param uncertainty NaN if the file gives none
 */
record Reading(Problem.Place line, Gauge gauge, Stamp stamp, double value, double uncertainty) {}
