package org.waterloop.formats.measured;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waterloop.formats.measured.MeasuredColumns.Values;
import org.waterloop.formats.text.CsvFile;
import org.waterloop.formats.text.DecimalMarks;
import org.waterloop.formats.text.Declaration;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.study.calibration.Gauge;
import org.waterloop.study.calibration.Observable;

/** Reads a table of measurements: long, with a row for each, or wide, with a column for each gauge. */
final class MeasuredTable {
    /** How loggers and spreadsheets mark a gap. */
    private static final Set<String> GAPS =
            Set.of("", "-", "–", "NA", "N/A", "#N/A", "#N/B", "NAN", "NULL", "NONE", "NVT", "N.V.T.");

    private static final java.util.regex.Pattern COMMENT = java.util.regex.Pattern.compile("#(\\s.*)?");
    private static final java.util.regex.Pattern HOURS = java.util.regex.Pattern.compile("(?i)u|uur|uren|h+:mm.*");
    private static final double LARGEST = 1e12;

    /** A spreadsheet counts days from 1900, so a date that has lost its format is a number above this. */
    private static final double SPREADSHEET_DAYS = 30_000;

    private final MeasuredFile file;
    private final Gauges gauges;
    private final CsvFile.Row header;
    private final List<CsvFile.Row> rows;
    private final MeasuredColumns columns;
    private final boolean oneSeries;
    private final DecimalMarks marks;
    private final DecimalMarks times;
    private final Dates dates;
    private final List<Reading> readings = new ArrayList<>();

    /** Each cause once, at the first line that has it: a wrong name may stand in thousands. */
    private final Map<Message, Problem> problems = new LinkedHashMap<>();

    private MeasuredTable(MeasuredFile file, CsvFile csv, CsvFile.Row header, Gauges gauges) {
        this.file = file;
        this.gauges = gauges;
        this.header = header;
        rows = csv.below(header).stream()
                .filter(row -> !COMMENT.matcher(row.text(0)).matches())
                .toList();
        columns = new MeasuredColumns(header, gauges);
        oneSeries = columns.isOneSeries();
        List<String> stamps = rows.stream().map(this::dateAndTime).toList();
        dates = new Dates(csv.declared(Declaration.DATES), stamps);
        times = new DecimalMarks(csv, stamps);
        marks = new DecimalMarks(
                csv,
                rows.stream()
                        .flatMap(row -> columns.values.stream()
                                .map(values -> row.text(values.caption().column())))
                        .toList());
    }

    /** Throws a {@link ProblemException} with all that is wrong. */
    static List<Reading> read(MeasuredFile file, CsvFile csv, CsvFile.Row header, Gauges gauges) {
        MeasuredTable table = new MeasuredTable(file, csv, header, gauges);
        table.checkHeader();
        ProblemException.throwIfErrors(List.copyOf(table.problems.values()));
        table.rows.forEach(table::readRow);
        ProblemException.throwIfErrors(List.copyOf(table.problems.values()));
        return table.readings;
    }

    private void checkHeader() {
        if (columns.values.isEmpty()) {
            note(header.error("the header has no column named value"));
        }
        if (!file.place().isEmpty() && !oneSeries) {
            note(header.error("the table names its own places, so it cannot be given to {0}", file.place()));
        }
        if (!columns.place.isPresent() && !columns.quantity.isPresent()) {
            columns.values.forEach(values -> attempt(
                    header,
                    () -> gauges.unit(
                            values.caption().unit(), gauge(values, header).quantity())));
        }
    }

    private void readRow(CsvFile.Row row) {
        for (int column = 0; column < row.cells().size(); column++) {
            boolean beyond = column >= header.cells().size();
            if (!row.text(column).isEmpty()
                    && (beyond || (column > 0 && header.text(column).isEmpty()))) {
                note(row.error(
                        "this row has a cell without a heading; a decimal comma needs semicolons between the cells"));
                return;
            }
        }
        for (Values values : columns.values) {
            if (!isGap(row, values.caption())) {
                attempt(row, () -> readings.add(reading(values, row)));
            }
        }
    }

    private static boolean isGap(CsvFile.Row row, Caption caption) {
        return GAPS.contains(Words.fold(row.text(caption.column())));
    }

    private void attempt(CsvFile.Row row, Runnable reading) {
        try {
            reading.run();
        } catch (ProblemException wrong) {
            wrong.problems().forEach(problem -> note(problem.at(row.place())));
        }
    }

    private void note(Problem problem) {
        problems.putIfAbsent(problem.message(), problem);
    }

    private Reading reading(Values values, CsvFile.Row row) {
        Gauge gauge = gauge(values, row);
        String symbol = either(row.text(columns.unit.column()), values.caption().unit());
        String text = row.text(values.caption().column());
        double value = marks.parse(text);
        if (!(Math.abs(value) < LARGEST)) {
            throw refusal("the measured value {0} is not a number", text);
        }
        if (marks.mayMarkThousands(text)) {
            throw refusal("{0}", DecimalMarks.doubtAbout(text));
        }
        double uncertainty = Double.NaN;
        if (!isGap(row, columns.uncertainty)) {
            uncertainty = gauges.unit(either(columns.uncertainty.unit(), symbol), gauge.quantity())
                    .toModel(row.number(columns.uncertainty.column()));
            if (!(uncertainty > 1 / LARGEST && uncertainty < LARGEST)) {
                throw refusal("the uncertainty {0} is not a number above zero", row.text(columns.uncertainty.column()));
            }
        }
        return new Reading(
                row.place(),
                gauge,
                stamp(row),
                gauges.unit(symbol, gauge.quantity()).toModel(value),
                uncertainty);
    }

    private Gauge gauge(Values values, CsvFile.Row row) {
        String place = oneSeries
                ? either(file.place(), values.place())
                : either(row.text(columns.place.column()), values.place());
        if (place.isEmpty()) {
            throw refusal("the place of the measurement is not named");
        }
        String word = row.text(columns.quantity.column());
        Observable quantity = word.isEmpty()
                ? Optional.ofNullable(values.quantity())
                        .or(() -> Optional.ofNullable(file.quantity()))
                        .or(() -> gauges.onlyQuantityAt(place))
                        .orElseThrow(() -> gauges.has(Table.NODES, place)
                                ? refusal("say what was measured at {0}: pressure, head, flow or level", place)
                                : refusal("{0} is not the name of a node or link", place))
                : Gauges.quantity(word)
                        .orElseThrow(() -> refusal("the quantity {0} is not pressure, head, flow or level", word));
        return gauges.find(place, quantity);
    }

    private String dateAndTime(CsvFile.Row row) {
        return (row.text(columns.date.column()) + " " + row.text(columns.time.column())).strip();
    }

    private Stamp stamp(CsvFile.Row row) {
        String text = dateAndTime(row);
        if (dates.isAmbiguous(text)) {
            throw refusal(
                    "{0} can have the day or the month first; start the file with “; dates: day first” or “; dates: month first”",
                    text.split("[T,\\h]", 2)[0]);
        }
        if (text.isEmpty()) {
            throw refusal("the time of the measurement is missing");
        }
        String unit = HOURS.matcher(columns.time.unit()).matches() ? "" : columns.time.unit();
        if (unit.isEmpty() && Numbers.parse(text) > SPREADSHEET_DAYS) {
            throw refusal("{0} is too large for hours; write dates in full, or name the unit as in time (s)", text);
        }
        if (times.mayMarkThousands(text)) {
            throw refusal("{0}", DecimalMarks.doubtAbout(text));
        }
        double number = times.parse(text);
        return Stamp.parse(Double.isNaN(number) ? text : Numbers.format(number), unit, dates)
                .orElseThrow(() -> refusal(
                        "{0} is not a time such as 8.5, 8:30, 2030-07-01 8:30 or 1-7-2030 8:30",
                        (text + " " + unit).strip()));
    }

    private static String either(String first, String second) {
        return first.isEmpty() ? second : first;
    }

    private static ProblemException refusal(String template, Object... arguments) {
        return new ProblemException(Problem.error(template, arguments));
    }
}
