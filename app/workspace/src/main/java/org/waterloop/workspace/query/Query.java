package org.waterloop.workspace.query;

import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;

/**
 * A user's SQL: one statement that only reads. Asking it throws a {@link ProblemException} for a mistake, and a
 * {@link CancellationException} when the progress says to stop.
 */
public record Query(String sql) {
    /** The parameter that holds the time of a {@link QueryScope}, in seconds. */
    public static final String TIME = "@time_s";

    /** The parameter that holds the element of a {@link QueryScope}. */
    public static final String ELEMENT = "@id";

    /** The memory is in bytes; a query never gets more than half of what is free. */
    public record Limits(long rows, long memory) {
        public static Limits ofRows(long rows) {
            return new Limits(rows, 1L << 30);
        }
    }

    /** Takes an answer as it comes, on the query's own thread. */
    public interface Receiver {
        void start(List<QueryColumn> columns) throws IOException;

        void add(List<@Nullable Object> row) throws IOException;
    }

    public boolean uses(String parameter) {
        return new SqlText(sql).find(parameter).isPresent();
    }

    public boolean usesOtherRun() {
        return uses(Sandbox.OTHER);
    }

    public QueryAnswer ask(QueryScope scope, Limits limits, Progress progress) {
        List<QueryColumn> columns = new ArrayList<>();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        boolean complete = send(scope, limits, progress, new Receiver() {
            @Override
            public void start(List<QueryColumn> found) {
                columns.addAll(found);
            }

            @Override
            public void add(List<@Nullable Object> row) {
                rows.add(row);
            }
        });
        return new QueryAnswer(columns, rows, complete);
    }

    /** Answers false if there were more rows than the limit. */
    public boolean send(QueryScope scope, Limits limits, Progress progress, Receiver receiver) {
        SqlText text = new SqlText(sql);
        checkWords(text, scope);
        try {
            Sandbox sandbox = new Sandbox(scope);
            try {
                return send(
                        sandbox, new Watchdog(sandbox.session()::cancel, limits.memory(), progress), limits, receiver);
            } finally {
                sandbox.closeWhenIdle();
            }
        } catch (SQLException failure) {
            throw SqlMistakes.explain(failure, text);
        }
    }

    private boolean send(Sandbox sandbox, Watchdog watchdog, Limits limits, Receiver receiver) throws SQLException {
        PreparedStatement statement = watchdog.watch(() -> sandbox.prepare(sql));
        // Here, so that a calculation runs on the caller's thread and its results do not count as the query's memory.
        sandbox.planned().forEach(ServedRows::cells);
        List<QueryTable> read =
                sandbox.planned().stream().map(ServedRows::table).toList();
        return watchdog.watch(() -> {
            try (statement;
                    ResultSet rows = statement.executeQuery()) {
                List<QueryColumn> columns = AnswerColumns.of(rows.getMetaData(), read, sql);
                receiver.start(columns);
                for (long count = 0; rows.next(); count++) {
                    if (count == limits.rows()) {
                        return false;
                    }
                    receiver.add(AnswerColumns.row(rows, columns));
                }
                return true;
            }
        });
    }

    /** H2 takes an unknown parameter for null, and a slip of the finger would give an empty answer. */
    private static void checkWords(SqlText text, QueryScope scope) {
        if (text.words().isEmpty()) {
            throw new ProblemException(Problem.error("the query is empty; try select * from nodes"));
        }
        for (SqlText.Word word : text.words()) {
            if (word.text().equals(ELEMENT) && scope.element().isEmpty()) {
                throw text.mistakeAt(
                        word.offset(), Message.of("@id stands for the chosen node or link, but none is chosen"));
            }
            if (word.text().equals("regexp")) {
                // H2's operator cannot be replaced by one that notices Cancel.
                throw text.mistakeAt(word.offset(), Message.of("write regexp_like(text, pattern) instead of regexp"));
            }
            if (word.text().matches("[@?].*") && !List.of(TIME, ELEMENT).contains(word.text())) {
                throw text.mistakeAt(
                        word.offset(), Message.of("there is no parameter {0}; there are @time_s and @id", word.text()));
            }
        }
    }
}
