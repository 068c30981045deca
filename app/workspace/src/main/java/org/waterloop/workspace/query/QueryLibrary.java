package org.waterloop.workspace.query;

import java.util.List;
import org.waterloop.workspace.LastingDatabase;
import org.waterloop.workspace.UserHome;

/** A user's saved queries. Every call uses the disk, and throws a {@link ProblemException} if it fails. */
public final class QueryLibrary {
    private static final int VERSION = 1;
    private static final String TABLE =
            "CREATE TABLE queries(name VARCHAR PRIMARY KEY, description VARCHAR NOT NULL, text VARCHAR NOT NULL)";

    private final LastingDatabase database;

    public QueryLibrary(UserHome home) {
        database = new LastingDatabase(home.savedQueries(), VERSION, List.of(TABLE));
    }

    /** By name. */
    public List<SavedQuery> list() {
        return database.read(connection -> LastingDatabase.select(
                        connection,
                        "SELECT name, description, text FROM queries ORDER BY LOWER(name)",
                        row -> new SavedQuery(row.getString(1), row.getString(2), row.getString(3))))
                .orElse(List.of());
    }

    /** Takes the place of a query of the same name. */
    public void save(SavedQuery query) {
        database.change(connection -> LastingDatabase.update(
                connection, "MERGE INTO queries VALUES(?, ?, ?)", query.name(), query.description(), query.sql()));
    }

    public void delete(String name) {
        database.change(connection -> LastingDatabase.update(connection, "DELETE FROM queries WHERE name = ?", name));
    }
}
