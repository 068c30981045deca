package org.waterloop.formats.measured;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.formats.text.DecimalMarks;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.TimeWords;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;

/** Reads ALEID's measurements file, a time and a value on each line, also as a spreadsheet saves those two columns. */
public final class DatFile {
    private static final double LARGEST = 1e12;

    private DatFile() {}

    /**
     * The points in order of time, with x in hours and y as it was written.
     *
     * @throws ProblemException with every line that is wrong
     */
    public static List<Point> read(Path file) {
        Document document = new Disk().read(file);
        List<Point> points = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        List<Line> lines =
                document.lines().stream().filter(line -> line.size() > 0).toList();
        boolean commas = isPartedByCommas(lines);
        DecimalMarks marks = new DecimalMarks(
                document,
                lines.stream()
                        .flatMap(line -> cells(line, commas).stream().skip(1))
                        .toList());
        boolean commasInTimes =
                lines.stream().map(line -> cells(line, commas).get(0)).anyMatch(time -> time.matches("\\d+,\\d\\d?"));
        for (Line line : lines) {
            List<String> cells = cells(line, commas);
            if (line.number() == lines.get(0).number() && isHeading(line)) {
                continue;
            }
            String time = cells.get(0);
            String written = cells.size() < 2 ? "" : cells.get(1);
            double hour = hour(time);
            double value = marks.parse(written);
            Problem.Place place = document.place(line.number());
            if (cells.size() != 2) {
                problems.add(Problem.error("a line must hold one time and one value, with a space between them")
                        .at(place));
            } else if (!isUsable(hour)) {
                problems.add(Problem.error("{0} is not a time in hours, such as 8.5 or 8:30", time)
                        .at(place));
            } else if (!isUsable(value)) {
                problems.add(Problem.error("the measured value {0} is not a number", written)
                        .at(place));
            } else if (marks.mayMarkThousands(written) && (written.contains(",") != commasInTimes)) {
                problems.add(
                        Problem.error("{0}", DecimalMarks.doubtAbout(written)).at(place));
            } else {
                points.add(new Point(hour, value));
            }
        }
        if (points.isEmpty() && problems.isEmpty()) {
            problems.add(Problem.error("the file holds no measurements").at(document.place(0)));
        }
        ProblemException.throwIfErrors(problems);
        points.sort(Comparator.comparingDouble(Point::x));
        return List.copyOf(points);
    }

    /** A lone 31,2 is a value without its time, unless a point or colon shows that commas are no decimal signs here. */
    private static boolean isPartedByCommas(List<Line> lines) {
        List<Line> data = lines.stream().filter(line -> !isHeading(line)).toList();
        return data.stream().allMatch(line -> line.size() == 1 && !Numbers.isNumber(line.comment()))
                && data.stream()
                        .anyMatch(line ->
                                line.word(0).contains(".") || line.word(0).contains(":"));
    }

    /** It starts with a letter, and does not end in a number as a point with a mistaken time would. */
    private static boolean isHeading(Line line) {
        return line.word(0).matches("\\p{L}.*")
                && !Numbers.isNumber(line.word(line.size() - 1))
                && !Numbers.isNumber(line.comment());
    }

    private static List<String> cells(Line line, boolean commas) {
        if (commas) {
            return List.of(line.word(0).split(",", -1));
        }
        if (line.size() == 1 && Numbers.isNumber(line.comment())) {
            return List.of(line.word(0), line.comment());
        }
        return IntStream.range(0, line.size()).mapToObj(line::word).toList();
    }

    private static boolean isUsable(double number) {
        return Math.abs(number) < LARGEST;
    }

    private static double hour(String word) {
        if (Numbers.isNumber(word)) {
            return Numbers.parse(word);
        }
        Duration time = TimeWords.parse(word, "");
        return time == null ? Double.NaN : Times.hours(time);
    }
}
