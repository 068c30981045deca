package org.waterloop.formats.measured;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.TimeWords;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Reads ALEID's measurements file: a time and a value on each line. */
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
        for (Line line : document.lines()) {
            if (line.size() == 0) {
                continue;
            }
            double hour = hour(line.word(0));
            double value = Numbers.parse(line.word(1));
            Problem.Place place = document.place(line.number());
            if (line.size() != 2) {
                problems.add(Problem.error("a line must hold one time and one value, with a space between them")
                        .at(place));
            } else if (!isUsable(hour)) {
                problems.add(Problem.error("{0} is not a time in hours, such as 8.5 or 8:30", line.word(0))
                        .at(place));
            } else if (!isUsable(value)) {
                problems.add(Problem.error("the measured value {0} is not a number", line.word(1))
                        .at(place));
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

    private static boolean isUsable(double number) {
        return Math.abs(number) < LARGEST;
    }

    private static double hour(String word) {
        if (Numbers.isNumber(word)) {
            return Numbers.parse(word);
        }
        Duration time = TimeWords.parse(word, "");
        return time == null ? Double.NaN : time.toSeconds() / 3600.0;
    }
}
