package org.waterloop.workspace;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.h2.store.fs.FileUtils;
import org.jspecify.annotations.Nullable;

/** Connects to an embedded H2 database in any folder, whatever its name. */
final class Database {
    /** H2 adds this to the name that it is given. */
    static final String ENDING = ".mv.db";

    private static final String SCHEME = "escaped";
    private static final long LARGEST_COPY = 16L << 20;

    /**
     * Without WRITE_DELAY=0, H2 holds commits back for half a second, and a killed program loses them. With
     * REUSE_SPACE, it puts commits in gaps of the file, where it does not always find them after a kill. The others: no
     * trace file, no pause on closing, and no closing behind our back when the program ends.
     */
    private static final String SETTINGS =
            ";REUSE_SPACE=FALSE;WRITE_DELAY=0;TRACE_LEVEL_FILE=0;MAX_COMPACT_TIME=0;DB_CLOSE_ON_EXIT=FALSE";

    static {
        FilePath.register(new EscapedPath());
        FilePath.register(new ReadOnlyPath());
    }

    private Database() {}

    /** Something to be found out from a database. */
    @FunctionalInterface
    interface Question<T> {
        T ask(Connection connection) throws SQLException;
    }

    /**
     * Asks a copy in memory, so that the file stays exactly as it is. Opening it read-only would not do: when that fails
     * on a damaged file, H2 keeps the file open and locked.
     */
    static <T> T read(Path file, Question<T> question) throws IOException, SQLException {
        if (Files.size(file) > LARGEST_COPY) {
            return readInPlace(file, question);
        }
        String copy = "memFS:/" + UUID.randomUUID();
        try {
            try (OutputStream bytes = FileUtils.newOutputStream(copy + ENDING, false)) {
                Files.copy(file, bytes);
            }
            try (Connection connection = connect(copy)) {
                return question.ask(connection);
            }
        } finally {
            FileUtils.delete(copy + ENDING);
        }
    }

    /** For a file that is too large to copy. It stays exactly as it is, and is closed even if H2 finds it damaged. */
    static <T> T readInPlace(Path file, Question<T> question) throws IOException, SQLException {
        try (Connection connection = connect(ReadOnlyPath.PREFIX + nameOf(file) + ";ACCESS_MODE_DATA=r")) {
            return question.ask(connection);
        } finally {
            ReadOnlyPath.closeAll();
        }
    }

    static Connection write(Path file) throws SQLException {
        // With "retry", an interrupted thread, as of a cancelled task, does not close the database for good.
        return connect("retry:" + nameOf(file));
    }

    private static String nameOf(Path file) {
        String path = file.toAbsolutePath().toString();
        return escape(path.substring(0, path.length() - ENDING.length()));
    }

    static boolean isOfNewerH2(SQLException failure) {
        return failure.getCause() instanceof MVStoreException cause
                && cause.getErrorCode() == DataUtils.ERROR_UNSUPPORTED_FORMAT;
    }

    private static Connection connect(String name) throws SQLException {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:" + name + SETTINGS);
        return source.getConnection();
    }

    private static String escape(String path) {
        return SCHEME + ":" + path.replace("%", "%25").replace(";", "%3B");
    }

    /** A semicolon in a URL starts a setting and H2 has no escape for it, so this file system of H2's supplies one. */
    public static final class EscapedPath extends FilePathWrapper {
        @Override
        public String getScheme() {
            return SCHEME;
        }

        @Override
        public @Nullable FilePathWrapper wrap(@Nullable FilePath base) {
            return base == null ? null : getPath(escape(base.toString()));
        }

        @Override
        protected FilePath unwrap(String path) {
            return FilePath.get(
                    path.substring(SCHEME.length() + 1).replace("%3B", ";").replace("%25", "%"));
        }
    }

    /** Remembers the files that this thread opens, which H2 forgets when it gives up on them. */
    public static final class ReadOnlyPath extends FilePathWrapper {
        private static final String PREFIX = "reading:";
        private static final ThreadLocal<List<FileChannel>> OPENED = ThreadLocal.withInitial(ArrayList::new);

        @Override
        public String getScheme() {
            return "reading";
        }

        @Override
        public FileChannel open(String mode) throws IOException {
            FileChannel channel = super.open("r");
            OPENED.get().add(channel);
            return channel;
        }

        private static void closeAll() throws IOException {
            List<FileChannel> channels = OPENED.get();
            OPENED.remove();
            for (FileChannel channel : channels) {
                channel.close();
            }
        }
    }
}
