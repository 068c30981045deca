package org.waterloop.formats.erd;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** The error codes of the ERD User's Guide. A failure is a {@link ProblemException} that names the file, cause and code. */
public enum ErdError {
    NOT_FOUND(701),
    WRONG_FORMAT(702),
    BAD_FOLDER(703),
    CLOSED(704),
    NO_SUCH_RESULTS(705),
    TEMPORARY_FILE(706),
    NO_RESULTS(707),
    OPEN_INDEX(711),
    OPEN_HEADER(712),
    OPEN_HYDRAULICS(713),
    OPEN_QUALITY(714),
    CLOSE_INDEX(721),
    CLOSE_HEADER(722),
    CLOSE_HYDRAULICS(723),
    CLOSE_QUALITY(724),
    READ_INDEX(731),
    READ_HEADER(732),
    READ_HYDRAULICS(733),
    READ_QUALITY(734),
    WRITE_INDEX(741),
    WRITE_HEADER(742),
    WRITE_HYDRAULICS(743),
    WRITE_QUALITY(744),
    APPLICATION(745),
    COMPRESSION(746),
    NOT_STORED(747),
    NO_HYDRAULICS(748);

    private static final String TEMPLATE = "ERD error {0}, {1}: {2}";

    private final int code;

    ErdError(int code) {
        this.code = code;
    }

    /** As the guide numbers it. */
    public int code() {
        return code;
    }

    /** The error behind a failure, if it came from this package. */
    public static Optional<ErdError> of(ProblemException failure) {
        return failure.problems().stream()
                .map(Problem::message)
                .filter(message -> message.template().equals(TEMPLATE))
                .flatMap(message -> Stream.of(values())
                        .filter(error -> message.arguments().get(0).equals(String.valueOf(error.code))))
                .findFirst();
    }

    private Message meaning() {
        return switch (this) {
            case NOT_FOUND -> Message.of("no database here");
            case WRONG_FORMAT -> Message.of("wrong format");
            case BAD_FOLDER -> Message.of("unusable folder or name");
            case CLOSED -> Message.of("the database is closed");
            case NO_SUCH_RESULTS, NO_RESULTS -> Message.of("no such results");
            case TEMPORARY_FILE -> Message.of("the new files cannot be put in place");
            case OPEN_INDEX, OPEN_HEADER, OPEN_HYDRAULICS, OPEN_QUALITY -> Message.of("the file cannot be opened");
            case CLOSE_INDEX, CLOSE_HEADER, CLOSE_HYDRAULICS, CLOSE_QUALITY ->
                Message.of("the file cannot be completed");
            case READ_INDEX -> Message.of("the index cannot be read");
            case READ_HEADER -> Message.of("the header cannot be read");
            case READ_HYDRAULICS -> Message.of("the hydraulics cannot be read");
            case READ_QUALITY -> Message.of("a case cannot be read");
            case WRITE_INDEX -> Message.of("the index cannot be written");
            case WRITE_HEADER -> Message.of("the header cannot be written");
            case WRITE_HYDRAULICS -> Message.of("the hydraulics cannot be written");
            case WRITE_QUALITY -> Message.of("a case cannot be written");
            case APPLICATION -> Message.of("wrong application");
            case COMPRESSION -> Message.of("unknown compression");
            case NOT_STORED -> Message.of("not in this database");
            case NO_HYDRAULICS -> Message.of("no hydraulics");
        };
    }

    ProblemException at(Path file, Message cause) {
        return new ProblemException(
                Problem.error(TEMPLATE, code, meaning(), cause).at(SafeFiles.placeOf(file)));
    }

    ProblemException at(Path file, IOException cause) {
        return at(file, Message.of("{0}", SafeFiles.cause(cause)));
    }
}
