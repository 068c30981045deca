package org.waterloop.formats.ensemble;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.waterloop.formats.erd.ErdCase;
import org.waterloop.formats.erd.ErdDatabase;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.formats.text.Words;
import org.waterloop.study.sensors.Detection;
import org.waterloop.study.sensors.Placement;

/**
 * Writes detections.csv and sensors.csv, in seconds and cubic metres.
 *
 * @param withVolumes false leaves those cells empty, for when the demands or their unit are not known
 */
public record SensorsCsv(ErdDatabase database, boolean withVolumes) {
    /** A row for each case. */
    public void writeDetections(List<Detection> detections, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of(
                "case", "group", "sources", "start_s", "sensor", "detection_time_s", "volume_before_m3", "volume_m3"));
        for (int number = 0; number < detections.size(); number++) {
            ErdCase each = database.cases().get(number);
            Detection detection = detections.get(number);
            csv.whole(number)
                    .whole(each.group())
                    .text(Exposures.sourcesOf(each).stream()
                            .map(source -> Words.quote(id(source.node())))
                            .collect(Collectors.joining(" ")))
                    .whole(Exposures.beginningOf(each));
            if (detection.isDetected()) {
                csv.text(id(detection.sensor())).whole(detection.delay());
            } else {
                csv.text("").text("");
            }
            csv.number(volume(detection.volumeBefore()))
                    .number(volume(detection.totalVolume()))
                    .endRow();
        }
    }

    /** A row for each chosen place, in the order of choosing. */
    public void writePlacements(List<Placement> placements, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("rank", "id", "gain", "share_detected", "mean_detection_time_s", "mean_volume_before_m3"));
        int rank = 0;
        for (Placement placement : placements) {
            csv.whole(++rank)
                    .text(id(placement.node()))
                    .number(placement.gain())
                    .number(placement.score().shareDetected())
                    .number(placement.score().delay())
                    .number(volume(placement.score().volumeBefore()))
                    .endRow();
        }
    }

    private String id(int node) {
        return database.network().nodes().get(node).id();
    }

    private double volume(double value) {
        return withVolumes ? value : Double.NaN;
    }
}
