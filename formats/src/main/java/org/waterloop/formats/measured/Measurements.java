package org.waterloop.formats.measured;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.CsvFile;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.simulation.operation.Timing;
import org.waterloop.study.calibration.Gauge;
import org.waterloop.study.calibration.Measurement;
import org.waterloop.study.calibration.Observable;

/**
 * All that some files hold for one model.
 *
 * @param notices how dates were understood
 */
public record Measurements(List<Measurement> all, List<Problem> notices) {
    private static final int MOST_ERRORS = 20;

    private record Moment(Gauge gauge, Duration time) {}

    /**
     * Reads tables, and ALEID's files of times and values.
     *
     * @param firstDay the date of the model's hour 0; null for the earliest in the files
     * @throws ProblemException with the lines that are wrong
     */
    public static Measurements read(List<MeasuredFile> files, Model model, @Nullable LocalDate firstDay) {
        Gauges gauges = new Gauges(model);
        List<Reading> readings = new ArrayList<>();
        List<Problem> errors = new ArrayList<>();
        for (MeasuredFile file : files) {
            try {
                readings.addAll(withUncertainties(read(file, gauges), file));
            } catch (ProblemException wrong) {
                wrong.problems().stream().limit(MOST_ERRORS).forEach(errors::add);
            }
        }
        ProblemException.throwIfErrors(errors);
        Optional<LocalDate> day = readings.stream()
                .flatMap(reading -> Stream.ofNullable(reading.stamp().date()))
                .min(Comparator.naturalOrder())
                .map(earliest -> Objects.requireNonNullElse(firstDay, earliest));
        Duration clock = Duration.ofSeconds(Timing.of(model.options()).clockStart());
        return new Measurements(
                timed(readings, day.orElse(LocalDate.EPOCH), clock),
                day.map(date -> Problem.notice("hour 0 of the model is taken to be {0} at {1}", date, clock)).stream()
                        .toList());
    }

    /** A date as the files may have it. Throws a {@link ProblemException} for anything else. */
    public static LocalDate parseDay(String text) {
        return Stamp.parse(text.strip(), "", new Dates("", List.of(text.strip())))
                .filter(stamp -> stamp.time().isZero())
                .map(Stamp::date)
                .orElseThrow(() ->
                        new ProblemException(Problem.error("{0} is not a date such as 2030-07-01 or 1-7-2030", text)));
    }

    private static List<Reading> read(MeasuredFile file, Gauges gauges) {
        Document document = new Disk().read(file.path());
        CsvFile csv = CsvFile.despiteDoubt(document);
        Optional<CsvFile.Row> header = csv.header(MeasuredColumns::isHeader);
        Observable quantity = file.quantity();
        List<Reading> readings;
        if (header.isPresent()) {
            readings = MeasuredTable.read(
                    file, document.doubt().isEmpty() ? csv : CsvFile.of(document), header.get(), gauges);
        } else if (quantity != null && !file.place().isEmpty()) {
            readings = series(file, quantity, csv.place(), gauges);
        } else {
            throw new ProblemException(Problem.error(
                            "no header has a column named time; for a file of only times and values, name the place and the quantity")
                    .at(csv.place()));
        }
        if (readings.isEmpty()) {
            throw new ProblemException(
                    Problem.error("the file holds no measurements").at(csv.place()));
        }
        return readings;
    }

    private static List<Reading> series(MeasuredFile file, Observable quantity, Problem.Place place, Gauges gauges) {
        file.objectionIn(gauges.model()).ifPresent(objection -> {
            throw new ProblemException(objection.at(place));
        });
        Gauge gauge = gauges.find(file.place(), quantity);
        Unit unit = gauges.unit("", quantity);
        return DatFile.read(file.path()).stream()
                .map(point -> new Reading(
                        place, gauge, new Stamp(null, Times.ofHours(point.x())), unit.toModel(point.y()), Double.NaN))
                .toList();
    }

    private static List<Reading> withUncertainties(List<Reading> readings, MeasuredFile file) {
        Map<Gauge, Double> largest = readings.stream()
                .collect(Collectors.toMap(Reading::gauge, reading -> Math.abs(reading.value()), Math::max));
        return readings.stream()
                .map(reading -> {
                    Observable quantity = reading.gauge().quantity();
                    double standard = file.uncertainties()
                            .getOrDefault(
                                    quantity, quantity.usualUncertainty(largest.getOrDefault(reading.gauge(), 0.0)));
                    return Double.isNaN(reading.uncertainty())
                            ? new Reading(reading.line(), reading.gauge(), reading.stamp(), reading.value(), standard)
                            : reading;
                })
                .toList();
    }

    /** A reading that is there twice counts once. Two values for one time mostly mean a clock that began again at 0:00. */
    private static List<Measurement> timed(List<Reading> readings, LocalDate firstDay, Duration clock) {
        Map<Moment, Measurement> measurements = new LinkedHashMap<>();
        List<Problem> errors = new ArrayList<>();
        for (Reading reading : readings) {
            Duration time = reading.stamp().sinceHourZero(firstDay, clock);
            Measurement earlier = measurements.putIfAbsent(
                    new Moment(reading.gauge(), time),
                    new Measurement(reading.gauge(), time, reading.value(), reading.uncertainty()));
            if (earlier != null && earlier.value() != reading.value() && errors.size() < MOST_ERRORS) {
                errors.add(Problem.error(
                                "{0} has another value at {1} already; on a second day, go on from 24:00 or add dates",
                                reading.gauge().element(), time)
                        .at(reading.line()));
            }
        }
        ProblemException.throwIfErrors(errors);
        return List.copyOf(measurements.values());
    }
}
