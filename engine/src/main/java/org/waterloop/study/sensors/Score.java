package org.waterloop.study.sensors;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Means over all cases, the missed ones included, in seconds and m³. */
public record Score(double shareDetected, double delay, double volumeBefore, double totalVolume) {
    public static Score of(List<Detection> detections) {
        return new Score(
                mean(detections, detection -> detection.isDetected() ? 1 : 0),
                mean(detections, Detection::delay),
                mean(detections, Detection::volumeBefore),
                mean(detections, Detection::totalVolume));
    }

    private static double mean(List<Detection> detections, ToDoubleFunction<Detection> figure) {
        return detections.stream().mapToDouble(figure).average().orElse(0);
    }
}
