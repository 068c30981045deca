package org.waterloop.formats.measured;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.CsvFile;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.study.calibration.Observable;

/**
 * A file of measurements, with what the user says of it. What a table says itself goes first.
 *
 * @param place the node or link, for a file of only times and values; else empty
 * @param quantity for a file that does not name it
 * @param uncertainties in SI units, for values that have none of their own; other quantities get the usual one
 */
public record MeasuredFile(
        Path path, String place, @Nullable Observable quantity, Map<Observable, Double> uncertainties) {

    public MeasuredFile {
        uncertainties = Map.copyOf(uncertainties);
    }

    /** A table that says what it holds. */
    public static MeasuredFile of(Path path) {
        return new MeasuredFile(path, "", null, Map.of());
    }

    public MeasuredFile withUncertainties(Map<Observable, Double> others) {
        return new MeasuredFile(path, place, quantity, others);
    }

    /** Why the model cannot have the quantity at the place that the user named. */
    public Optional<Problem> objectionIn(Model model) {
        return quantity == null || place.isEmpty()
                ? Optional.empty()
                : new Gauges(model).spelled(place, quantity).objectionIn(model);
    }

    /** What the user must add to a file before it can be read. */
    public enum Lack {
        NOTHING,
        QUANTITY,
        PLACE_AND_QUANTITY
    }

    /** Throws a {@link ProblemException} if the file cannot be read at all. */
    public static Lack lackOf(Path path, Model model) {
        CsvFile csv = CsvFile.despiteDoubt(new Disk().read(path));
        return csv.header(MeasuredColumns::isHeader)
                .map(header -> new MeasuredColumns(header, new Gauges(model)).lack())
                .orElse(Lack.PLACE_AND_QUANTITY);
    }
}
