package org.waterloop.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.waterloop.formats.text.FilesInUse;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * An H2 file of things that the user wants kept. It is open only during a call, so that windows and commands can share
 * it, and it is never opened for writing before it was found sound. Failures come as a {@link ProblemException}.
 */
public final class LastingDatabase {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Path file;
    private final int version;
    private final List<String> tables;

    /** Something to do with a connection. */
    @FunctionalInterface
    public interface Work<T> {
        T with(Connection connection) throws SQLException;
    }

    @FunctionalInterface
    private interface Turn<T> {
        T take() throws IOException, SQLException;
    }

    /** The tables are the statements that create them, which happens at the first change. */
    public LastingDatabase(Path file, int version, List<String> tables) {
        this.file = file.toAbsolutePath();
        this.version = version;
        this.tables = List.copyOf(tables);
    }

    /** Empty if nothing was ever kept. */
    public <T> Optional<T> read(Work<T> work) {
        return Files.exists(file) ? Optional.of(inTurn(() -> readChecked(work))) : Optional.empty();
    }

    /** All of the work is kept, or none. */
    public <T> T change(Work<T> work) {
        return inTurn(() -> {
            if (!Files.exists(file)) {
                create();
            }
            long changes = readChecked(reading -> number(reading, "SELECT changes FROM about"));
            try (Connection connection = Database.write(file)) {
                connection.setAutoCommit(false);
                T result = work.with(connection);
                update(connection, "UPDATE about SET changes = ?", changes + 1);
                connection.commit();
                Tally.of(file).note(changes + 1);
                return result;
            }
        });
    }

    /** Gives back the room of what was deleted. H2 writes a new file, which then takes the old one's place. */
    public void compact() {
        if (Files.exists(file)) {
            inTurn(() -> {
                readChecked(reading -> true);
                try (Connection connection = Database.write(file);
                        Statement statement = connection.createStatement()) {
                    return statement.execute("SHUTDOWN COMPACT");
                }
            });
        }
    }

    /** Does nothing if there is no such database, or if the target exists. */
    static void copy(Path source, Path target) {
        if (Files.exists(source) && !Files.exists(target)) {
            inTurn(source, () -> {
                Path draft = Files.createDirectories(target.resolveSibling("")).resolve("copy-" + target.getFileName());
                Files.copy(source, draft, StandardCopyOption.REPLACE_EXISTING);
                Files.deleteIfExists(Tally.of(target).file());
                return Files.move(draft, target);
            });
        }
    }

    /** In bytes. */
    public long size() {
        return file.toFile().length();
    }

    /** Binds the values, and gives the number of rows that changed. */
    public static int update(Connection connection, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            return statement.executeUpdate();
        }
    }

    /** Makes a value of the row that a result stands at. */
    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    public static <T> List<T> select(Connection connection, String sql, RowReader<T> reader, Object... values)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
            }
            return found;
        }
    }

    private static void bind(PreparedStatement statement, Object... values) throws SQLException {
        for (int index = 0; index < values.length; index++) {
            statement.setObject(index + 1, values[index]);
        }
    }

    private static long number(Connection connection, String sql) throws SQLException {
        return select(connection, sql, row -> row.getLong(1)).stream()
                .findFirst()
                .orElseThrow(() -> new SQLException("no row"));
    }

    private <T> T readChecked(Work<T> work) throws IOException {
        try {
            Optional<T> answer = Files.size(file) == 0
                    ? Optional.empty()
                    : Database.readInPlace(file, connection -> {
                        if (number(connection, "SELECT version FROM about") > version) {
                            throw newer();
                        }
                        if (Tally.of(file).isAheadOf(number(connection, "SELECT changes FROM about"))) {
                            throw lostItsEnd();
                        }
                        return Optional.of(work.with(connection));
                    });
            return answer.orElseThrow(this::damaged);
        } catch (SQLException failure) {
            throw Database.isOfNewerH2(failure) ? newer() : damaged();
        }
    }

    private ProblemException newer() {
        return new ProblemException(
                Problem.error("{0} is from a newer version of Waterloop, and is left as it is", file));
    }

    private ProblemException damaged() {
        return new ProblemException(
                Problem.error("{0} is damaged, and is left as it is; move it away to start a new one", file));
    }

    /** Said once. H2 will write over the damaged part, so a copy is kept of that. */
    private ProblemException lostItsEnd() {
        try {
            Path folder = Files.createDirectories(file.resolveSibling("damaged"));
            Path copy = Files.createTempFile(folder, "copy-", Database.ENDING);
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            Files.delete(Tally.of(file).file());
            return new ProblemException(Problem.error(
                    "the end of {0} is damaged, so its last changes are missing; it has been copied to {1}; try again"
                            + " to go on with the rest",
                    file, copy));
        } catch (IOException failure) {
            return damaged();
        }
    }

    /** Built under another name, so that a kill halfway never leaves what looks like a damaged database. */
    private void create() throws IOException, SQLException {
        Path draft = file.resolveSibling("new-" + file.getFileName());
        Files.deleteIfExists(draft);
        Files.deleteIfExists(Tally.of(file).file());
        try (Connection connection = Database.write(draft)) {
            update(connection, "CREATE TABLE about(version INT NOT NULL, changes BIGINT NOT NULL)");
            update(connection, "INSERT INTO about VALUES(?, 0)", version);
            for (String table : tables) {
                update(connection, table);
            }
        }
        FilesInUse.move(draft, file);
    }

    private <T> T inTurn(Turn<T> turn) {
        return inTurn(file, turn);
    }

    private static <T> T inTurn(Path file, Turn<T> turn) {
        try {
            Path real = Files.createDirectories(file.resolveSibling(""))
                    .toRealPath()
                    .resolve(file.getFileName());
            Instant end = Instant.now().plus(PATIENCE);
            while (Instant.now().isBefore(end)) {
                try (StoreLock lock = StoreLock.take(real).orElse(null)) {
                    if (lock != null) {
                        return turn.take();
                    }
                }
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            }
            throw new ProblemException(Problem.error("{0} is in use by another window; try again later", file));
        } catch (IOException | SQLException failure) {
            throw new ProblemException(Problem.error("{0} cannot be used: {1}", file, Store.reason(failure)));
        }
    }
}
