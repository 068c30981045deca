package org.waterloop.workspace;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The SQL of a store. */
final class JournalTables {
    /** Of the tables and of the text in them. Every version keeps its number in store.version. */
    static final int VERSION = 1;

    private JournalTables() {}

    static void create(Connection connection, Path project) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE store (version INTEGER NOT NULL, project VARCHAR NOT NULL)");
            statement.execute("""
                    CREATE TABLE journal (
                        number BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
                        written TIMESTAMP WITH TIME ZONE NOT NULL,
                        entry VARCHAR NOT NULL)""");
        }
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO store VALUES (?, ?)")) {
            insert.setInt(1, VERSION);
            insert.setString(2, project.toString());
            insert.executeUpdate();
        }
    }

    static int version(Connection connection) throws SQLException {
        return single(connection, "SELECT version FROM store", Integer.class);
    }

    static Journal read(Connection connection) throws SQLException {
        List<Journal.Row> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet result =
                        statement.executeQuery("SELECT number, written, entry FROM journal ORDER BY number")) {
            while (result.next()) {
                rows.add(new Journal.Row(
                        result.getLong(1), result.getObject(2, Instant.class), EntryText.read(result.getString(3))));
            }
        }
        return Journal.of(Path.of(single(connection, "SELECT project FROM store", String.class)), rows);
    }

    private static <T> T single(Connection connection, String query, Class<T> type) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            if (!result.next()) {
                throw new SQLException("the store has no heading");
            }
            return result.getObject(1, type);
        }
    }

    static long lastNumber(Connection connection) throws SQLException {
        return single(connection, "SELECT MAX(number) FROM journal", Long.class);
    }

    static void append(Connection connection, Entry entry) throws SQLException {
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO journal (written, entry) VALUES (?, ?)")) {
            insert.setObject(1, Instant.now());
            insert.setString(2, EntryText.write(entry));
            insert.executeUpdate();
        }
    }

    /** Puts the entries in the place of all others, in one transaction. */
    static void replace(Connection connection, List<Entry> entries) throws SQLException {
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate("DELETE FROM journal");
            for (Entry entry : entries) {
                append(connection, entry);
            }
            connection.commit();
        } finally {
            // Switching back would commit what a failure has left.
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }
}
