package org.waterloop.workspace.query;

import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2.api.ErrorCode;
import org.h2.jdbc.JdbcException;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Says in the user's words what H2 found wrong with a query. */
final class SqlMistakes {
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]|\"\")*+)\"");
    private static final String MARK = "[*]";

    private SqlMistakes() {}

    static ProblemException onlyReading() {
        return new ProblemException(Problem.error(
                "a query can only read the tables, with select; it changes nothing and reaches no files"));
    }

    static RuntimeException explain(SQLException failure, SqlText text) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ProblemException || cause instanceof CancellationException) {
                return (RuntimeException) cause;
            }
        }
        String message =
                failure instanceof JdbcException own ? own.getOriginalMessage() : String.valueOf(failure.getMessage());
        Matcher quoted = QUOTED.matcher(message);
        String subject = quoted.find() ? quoted.group(1).replace("\"\"", "\"") : "";
        String word = subject.substring(subject.lastIndexOf('.') + 1);
        return switch (failure.getErrorCode()) {
            case ErrorCode.SYNTAX_ERROR_1, ErrorCode.SYNTAX_ERROR_2 -> syntax(subject, text);
            case ErrorCode.ADMIN_RIGHTS_REQUIRED, ErrorCode.NOT_ENOUGH_RIGHTS_FOR_1, ErrorCode.DATABASE_IS_READ_ONLY ->
                onlyReading();
            case ErrorCode.OUT_OF_MEMORY -> Watchdog.tooLarge();
            case ErrorCode.COLUMN_NOT_FOUND_1 -> text.mistakeAt(word, noColumn(subject, word, text));
            default -> text.mistakeAt(word, cause(failure.getErrorCode(), subject, word, message));
        };
    }

    private static Message cause(int code, String subject, String word, String message) {
        return switch (code) {
            case ErrorCode.TABLE_OR_VIEW_NOT_FOUND_1, ErrorCode.TABLE_OR_VIEW_NOT_FOUND_WITH_CANDIDATES_2 ->
                Message.of(
                        "there is no table {0}; the tables are {1}",
                        subject, QueryTable.all().stream().map(QueryTable::name).collect(Collectors.joining(", ")));
            case ErrorCode.SCHEMA_NOT_FOUND_1 ->
                subject.equalsIgnoreCase(Sandbox.OTHER)
                        ? Message.of("no other run has been chosen")
                        : Message.of("there is no {0}; the tables of a second run start with other", subject);
            case ErrorCode.FUNCTION_NOT_FOUND_1 -> Message.of("there is no function {0}", subject);
            case ErrorCode.AMBIGUOUS_COLUMN_NAME_1 ->
                Message.of("more than one table has a column {0}; put the table in front, as in nodes.{0}", word);
            case ErrorCode.MUST_GROUP_BY_COLUMN_1 ->
                Message.of("{0} must be in group by, or in a function such as min or sum", subject);
            case ErrorCode.DIVISION_BY_ZERO_1 -> Message.of("a number is divided by zero; nullif(x, 0) avoids that");
            case ErrorCode.DATA_CONVERSION_ERROR_1 ->
                Message.of(
                        "{0} is not the kind of value that is needed; write names in single quotes, as in id = '12'",
                        subject);
            default -> Message.of("{0}", message.lines().findFirst().orElse(""));
        };
    }

    private static Message noColumn(String subject, String word, SqlText text) {
        List<QueryTable> having = QueryTable.all().stream()
                .filter(table -> table.column(word).isPresent())
                .toList();
        if (!having.isEmpty()) {
            return Message.of(
                    "there is no column {0} here; it is in {1}",
                    subject, having.stream().map(QueryTable::name).collect(Collectors.joining(", ")));
        }
        return text.sql().toLowerCase(Locale.ROOT).contains('"' + word.toLowerCase(Locale.ROOT) + '"')
                ? Message.of("there is no column {0}; a text goes in single quotes", subject)
                : Message.of("there is no column {0}", subject);
    }

    /** H2 repeats the query with a mark at the mistake, and with escapes for line breaks and the like. */
    private static ProblemException syntax(String marked, SqlText text) {
        int mark = marked.indexOf(MARK);
        int offset = mark < 0
                ? text.sql().length()
                : marked.substring(0, mark)
                        .replaceAll("\\\\(\\\\|\\p{XDigit}{4})", "?")
                        .length();
        String rest =
                text.sql().substring(Math.min(offset, text.sql().length())).strip();
        return text.mistakeAt(
                offset,
                rest.isEmpty()
                        ? Message.of("the query ends too soon")
                        : Message.of("{0} is not expected here", rest.split("\\s", 2)[0]));
    }
}
