package org.waterloop.study.sensors;

/**
 * One chosen place for a sensor.
 *
 * @param gain what it betters the objective by: seconds, m³ or a share of the cases
 * @param score of this sensor with all before it, and the fixed ones
 */
public record Placement(int node, double gain, Score score) {}
