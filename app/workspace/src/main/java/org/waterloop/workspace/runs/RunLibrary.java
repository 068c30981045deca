package org.waterloop.workspace.runs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;
import org.waterloop.workspace.LastingDatabase;
import org.waterloop.workspace.UserHome;

/**
 * The saved runs of one project, each with the model that it was calculated with. Every call uses the disk, may come
 * from any thread, and throws a {@link ProblemException} if it fails.
 */
public final class RunLibrary {
    private static final int VERSION = 1;
    private static final int PIECE = 1 << 18;

    /** A run is in rows of bytes and no BLOB, whose room H2 gives back only some time after it is deleted. */
    private static final List<String> TABLES = List.of("""
            CREATE TABLE runs(id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, name VARCHAR NOT NULL UNIQUE,
                description VARCHAR NOT NULL, scenario VARCHAR NOT NULL, saved_ms BIGINT NOT NULL,
                periods INT NOT NULL, bytes BIGINT NOT NULL)""", """
            CREATE TABLE pieces(run BIGINT REFERENCES runs(id) ON DELETE CASCADE, start INT,
                content VARBINARY NOT NULL, PRIMARY KEY(run, start))""");

    private final LastingDatabase database;

    public RunLibrary(UserHome home, Path project) {
        database = new LastingDatabase(home.keptFor(project).runs(), VERSION, TABLES);
    }

    /** The latest first. */
    public List<RunEntry> list() {
        return database.read(connection -> LastingDatabase.select(
                        connection,
                        "SELECT name, description, scenario, saved_ms, periods, bytes FROM runs ORDER BY id DESC",
                        row -> new RunEntry(
                                row.getString(1),
                                row.getString(2),
                                row.getString(3),
                                Instant.ofEpochMilli(row.getLong(4)),
                                row.getInt(5),
                                row.getLong(6))))
                .orElse(List.of());
    }

    /** The name must be new. */
    public void save(String name, String description, String scenario, RunArchive run) {
        byte[] bytes = run.toBytes();
        database.change(connection -> {
            requireFree(connection, name);
            LastingDatabase.update(
                    connection,
                    "INSERT INTO runs(name, description, scenario, saved_ms, periods, bytes) VALUES(?, ?, ?, ?, ?, ?)",
                    name,
                    description,
                    scenario,
                    Instant.now().toEpochMilli(),
                    run.results().periodCount(),
                    bytes.length);
            long id = idOf(connection, name);
            for (int start = 0; start < bytes.length; start += PIECE) {
                byte[] piece = Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + PIECE));
                LastingDatabase.update(connection, "INSERT INTO pieces VALUES(?, ?, ?)", id, start, piece);
            }
            return id;
        });
    }

    public RunArchive open(String name, Progress progress) {
        List<InputStream> pieces = database.read(connection -> LastingDatabase.<InputStream>select(
                        connection,
                        "SELECT content FROM pieces WHERE run = ? ORDER BY start",
                        row -> new ByteArrayInputStream(row.getBytes(1)),
                        idOf(connection, name)))
                .orElseThrow(() -> unknown(name));
        try {
            return RunArchive.read(new SequenceInputStream(Collections.enumeration(pieces)), progress);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Gives a run another name, another description, or both. */
    public void describe(String name, String newName, String description) {
        database.change(connection -> {
            long id = idOf(connection, name);
            if (!newName.equals(name)) {
                requireFree(connection, newName);
            }
            return LastingDatabase.update(
                    connection, "UPDATE runs SET name = ?, description = ? WHERE id = ?", newName, description, id);
        });
    }

    public void delete(String name) {
        database.change(connection ->
                LastingDatabase.update(connection, "DELETE FROM runs WHERE id = ?", idOf(connection, name)));
    }

    /** Gives the room of deleted runs back to the disk. */
    public void compact() {
        database.compact();
    }

    /** Of the whole database, in bytes. */
    public long size() {
        return database.size();
    }

    private static List<Long> ids(Connection connection, String name) throws SQLException {
        return LastingDatabase.select(connection, "SELECT id FROM runs WHERE name = ?", row -> row.getLong(1), name);
    }

    private static long idOf(Connection connection, String name) throws SQLException {
        return ids(connection, name).stream().findFirst().orElseThrow(() -> unknown(name));
    }

    private static void requireFree(Connection connection, String name) throws SQLException {
        if (name.isBlank()) {
            throw new ProblemException(Problem.error("a saved run needs a name"));
        }
        if (!ids(connection, name).isEmpty()) {
            throw new ProblemException(Problem.error("there is a saved run called {0} already", name));
        }
    }

    private static ProblemException unknown(String name) {
        return new ProblemException(Problem.error("this project has no saved run called {0}", name));
    }
}
