package org.waterloop.study.security;

import java.time.Duration;

/** The lowest pressure, in metres, that a junction with demand has in undisturbed supply; 0 if it is cut off. */
public record LowPressure(String node, double pressure, Duration time) {}
