package org.waterloop.study.sensors;

/**
 * What a set of sensors makes of one case. One that they miss counts until the last reported time.
 *
 * @param sensor the node that notices it first, or -1
 * @param delay seconds from the beginning of the case
 * @param volumeBefore m³ of contaminated water consumed within that delay
 * @param totalVolume the same for the whole run
 */
public record Detection(int sensor, long delay, double volumeBefore, double totalVolume) {
    public boolean isDetected() {
        return sensor >= 0;
    }
}
