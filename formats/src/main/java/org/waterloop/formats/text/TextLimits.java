package org.waterloop.formats.text;

import java.nio.file.Path;
import java.util.List;
import org.waterloop.model.Limits;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Holds a text file against the limits by its bytes, since its lines and words take many times that memory. */
final class TextLimits {
    /** The starts of the headings under which each row is a node or a link. */
    private static final List<String> ELEMENT_SECTIONS = List.of("[JUNC", "[RESE", "[TANK", "[PIPE", "[PUMP", "[VALV");

    private static final int HEADING_LENGTH = 5;

    private final Path file;
    private final StringBuilder start = new StringBuilder();
    private int line = 1;
    private int elements;
    private boolean amongElements;

    private TextLimits(Path file) {
        this.file = file;
    }

    /** Throws a {@link ProblemException} at the line where a limit is passed. */
    static void check(Path file, byte[] content) {
        // No shorter file can pass any of them.
        if (content.length > Limits.ELEMENTS) {
            new TextLimits(file).scan(content);
        }
    }

    /** Passing over zeros lets UTF-16 count as the others do. */
    private void scan(byte[] content) {
        int length = 0;
        byte last = 0;
        for (byte sign : content) {
            if (sign == '\r' || (sign == '\n' && last != '\r')) {
                endLine();
                length = 0;
            } else if (sign != 0 && sign != '\n' && ++length > Limits.LINE_LENGTH) {
                throw refusal(Problem.error("the line is longer than the limit of {0} characters", Limits.LINE_LENGTH));
            } else if ((sign & 0xFF) > ' ' && start.length() < HEADING_LENGTH) {
                start.append(Character.toUpperCase((char) (sign & 0xFF)));
            }
            last = sign == 0 ? last : sign;
        }
    }

    private void endLine() {
        if (!start.isEmpty() && start.charAt(0) == '[') {
            amongElements = ELEMENT_SECTIONS.contains(start.toString());
            elements = 0;
        } else if (amongElements && !start.isEmpty() && start.charAt(0) != ';' && ++elements > Limits.ELEMENTS) {
            throw refusal(Problem.error("there are more elements of one kind than the limit of {0}", Limits.ELEMENTS));
        }
        if (line > Limits.LINES) {
            throw refusal(Problem.error("the file has more lines than the limit of {0}", Limits.LINES));
        }
        line++;
        start.setLength(0);
    }

    private ProblemException refusal(Problem problem) {
        return new ProblemException(problem.at(new Problem.Place(Disk.nameOf(file), line)));
    }
}
