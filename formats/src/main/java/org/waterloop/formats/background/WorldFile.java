package org.waterloop.formats.background;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Corners;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * Six numbers beside a picture that place it: the step on the map to the next pixel on the right, the step to the one
 * below, and the middle of the upper left pixel.
 */
public final class WorldFile {
    private static final int NUMBERS = 6;

    private WorldFile() {}

    /** The usual name for this picture's, such as town.pgw for town.png. */
    public static String nameFor(Path picture) {
        String ending = Endings.of(picture);
        return Endings.without(picture) + "."
                + (ending.length() < 2 ? "wld" : ending.charAt(0) + ending.substring(ending.length() - 1) + "w");
    }

    public static Optional<Path> beside(Path picture) {
        return Stream.of(nameFor(picture), Disk.nameOf(picture) + "w", Endings.without(picture) + ".wld")
                .flatMap(name -> new Disk().beside(picture, name).stream())
                .findFirst()
                .map(found -> OwnFolder.require(picture, found));
    }

    /** For a picture of so many pixels. Throws a {@link ProblemException} with the line and the cause. */
    public static Corners read(Path file, int width, int height) {
        return read(new Disk().read(file), width, height);
    }

    static Corners read(Document document, int width, int height) {
        List<Double> numbers = new ArrayList<>();
        for (Line line : document.lines()) {
            for (int index = 0; index < line.size() && numbers.size() < NUMBERS; index++) {
                // Nobody groups thousands in a world file, so a comma is a decimal mark.
                double number = Numbers.parse(line.word(index).replace(',', '.'));
                if (!Double.isFinite(number)) {
                    throw new ProblemException(
                            Problem.error("a world file holds only numbers, not {0}", line.word(index))
                                    .at(document.place(line.number())));
                }
                numbers.add(number);
            }
        }
        if (numbers.size() < NUMBERS) {
            throw new ProblemException(Problem.error("a world file needs six numbers, not {0}", numbers.size())
                    .at(document.place(0)));
        }
        Point across = new Point(numbers.get(0), numbers.get(1));
        Point down = new Point(numbers.get(2), numbers.get(3));
        double x = numbers.get(4) - (across.x() + down.x()) / 2;
        double y = numbers.get(5) - (across.y() + down.y()) / 2;
        Corners corners = new Corners(
                new Point(x, y),
                new Point(x + width * across.x(), y + width * across.y()),
                new Point(x + height * down.x(), y + height * down.y()));
        if (!corners.hasArea()) {
            throw new ProblemException(
                    Problem.error("this world file gives the picture no size").at(document.place(0)));
        }
        return corners;
    }

    public static void write(Path file, Corners corners, int width, int height) {
        Point first = corners.toMap(new Point(0.5 / width, 0.5 / height));
        String text = DoubleStream.of(
                        corners.across().x() / width,
                        corners.across().y() / width,
                        corners.down().x() / height,
                        corners.down().y() / height,
                        first.x(),
                        first.y())
                .mapToObj(number ->
                        BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() + "\n")
                .collect(Collectors.joining());
        SafeFiles.replaceAll(Map.of(file, text.getBytes(StandardCharsets.US_ASCII)));
    }
}
