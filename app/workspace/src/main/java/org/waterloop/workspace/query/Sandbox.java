package org.waterloop.workspace.query;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.h2.api.TableEngine;
import org.h2.command.Command;
import org.h2.command.CommandContainer;
import org.h2.command.CommandInterface;
import org.h2.command.ddl.CreateTableData;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.message.DbException;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Units;
import org.waterloop.workspace.LastingDatabase;

/**
 * A database in memory that lasts for one query. Its reader has the right to select and no other, which keeps H2's
 * functions for files and Java out of reach.
 */
final class Sandbox {
    static final String OTHER = "other";

    /** Names are in lower case; rows come as they are found; and some reserved words make good names of columns. */
    private static final String SETTINGS = ";DATABASE_TO_LOWER=TRUE;CASE_INSENSITIVE_IDENTIFIERS=TRUE"
            + ";LAZY_QUERY_EXECUTION=TRUE;NON_KEYWORDS=DAY,HOUR,KEY,MINUTE,MONTH,SECOND,VALUE,YEAR";

    private static final ThreadLocal<ServedRows> CREATING = new ThreadLocal<>();

    private final String url = "jdbc:h2:mem:" + UUID.randomUUID() + SETTINGS;
    private final List<ServedRows> served = new ArrayList<>();
    private final Connection reader;

    /** H2 makes this by its name. */
    public static final class Engine implements TableEngine {
        @Override
        public ServedTable createTable(CreateTableData data) {
            return new ServedTable(data, CREATING.get());
        }
    }

    Sandbox(QueryScope scope) throws SQLException {
        try (Connection owner = connect("owner", ";DEFAULT_NULL_ORDERING=LAST;DB_CLOSE_ON_EXIT=FALSE");
                Statement statement = owner.createStatement()) {
            statement.execute("create user reader password ''");
            RegexFunctions.install(statement);
            serve(statement, "public", scope.data(), scope.units());
            if (scope.other().isPresent()) {
                statement.execute("create schema " + OTHER);
                serve(statement, OTHER, scope.other().get(), scope.units());
            }
            reader = connect("reader", "");
        }
        LastingDatabase.update(reader, "set @time_s = ?", scope.time().toSeconds());
        LastingDatabase.update(reader, "set @id = ?", scope.element().orElse(""));
    }

    private Connection connect(String user, String settings) throws SQLException {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL(url + settings);
        return source.getConnection(user, "");
    }

    private void serve(Statement statement, String schema, Dataset data, Units units) throws SQLException {
        for (QueryTable table : QueryTable.all()) {
            ServedRows rows = new ServedRows(table, data, units);
            String columns = table.columns().stream()
                    .map(column ->
                            '"' + column.name() + "\" " + column.type().sql() + (column.inStar() ? "" : " invisible"))
                    .collect(Collectors.joining(", "));
            CREATING.set(rows);
            try {
                statement.execute(String.format(
                        Locale.ROOT,
                        "create table %s.\"%s\"(%s) engine \"%s\"",
                        schema,
                        table.name(),
                        columns,
                        Engine.class.getName()));
            } finally {
                CREATING.remove();
            }
            served.add(rows);
        }
        statement.execute("grant select on schema " + schema + " to reader");
    }

    /** Refuses all but one query, before any of it runs. */
    PreparedStatement prepare(String sql) throws SQLException {
        try (Command command = session().prepareLocal(sql)) {
            if (!(command instanceof CommandContainer)) {
                throw new ProblemException(
                        Problem.error("a query is one statement; remove what follows the semicolon"));
            }
            if (command.getCommandType() != CommandInterface.SELECT) {
                throw SqlMistakes.onlyReading();
            }
        } catch (DbException failure) {
            throw failure.getSQLException();
        }
        return reader.prepareStatement(sql);
    }

    /** The tables of the query that was prepared. */
    List<ServedRows> planned() {
        return served.stream().filter(ServedRows::isPlanned).toList();
    }

    SessionLocal session() {
        return (SessionLocal) ((JdbcConnection) reader).getSession();
    }

    /** In the background, since closing waits for a query that was left behind. */
    void closeWhenIdle() {
        Thread closing = new Thread(
                new FutureTask<>(() -> {
                    reader.close();
                    return true;
                }),
                "waterloop-query-end");
        closing.setDaemon(true);
        closing.start();
    }
}
