package org.waterloop.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Limits;

/** The text file of unexpected errors, for a bug report. A full one takes the place of the one before it. */
public final class ErrorLog {
    static final int MOST_BYTES = 256 * 1024;
    private static final int LONGEST_TRACE = 16 * 1024;
    private static final String ENTRY_START = "=== ";

    private final Path file;

    ErrorLog(Path file) {
        this.file = file;
    }

    public Path file() {
        return file;
    }

    /** Tells whether the entry was written. It does not throw, since its callers are the last to hear of anything. */
    public synchronized boolean write(String activity, Throwable fault) {
        try {
            byte[] entry = entry(activity, fault).getBytes(UTF_8);
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            if (Files.exists(file) && Files.size(Disk.requireOrdinary(file)) + entry.length > MOST_BYTES) {
                Files.move(
                        file, file.resolveSibling("older-" + file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(file, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return true;
        } catch (IOException | RuntimeException | OutOfMemoryError unwritten) {
            return false;
        }
    }

    /** The latest first. Throws a {@link ProblemException} if the file is there and cannot be read. */
    public List<String> entries() {
        if (!Files.exists(file)) {
            return List.of();
        }
        List<String> entries = Pattern.compile("(?m)^(?=" + ENTRY_START + ")")
                .splitAsStream(new String(Disk.load(file, Limits.SMALL_FILE_BYTES), UTF_8))
                .filter(entry -> !entry.isBlank())
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(entries);
        return entries;
    }

    private static String entry(String activity, Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        Runtime runtime = Runtime.getRuntime();
        return String.join(
                System.lineSeparator(),
                ENTRY_START + OffsetDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS) + " "
                        + activity,
                "Waterloop "
                        + Objects.requireNonNullElse(
                                ErrorLog.class.getPackage().getImplementationVersion(), "(not packaged)"),
                System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                        + System.getProperty("os.arch") + ", " + runtime.availableProcessors() + " cores, "
                        + Locale.getDefault(),
                "Java " + Runtime.version() + " (" + System.getProperty("java.vendor") + "), at most "
                        + (runtime.maxMemory() >> 20) + " MB",
                shortened(trace.toString()),
                "");
    }

    /** Keeps both ends, since the first cause stands last. */
    private static String shortened(String trace) {
        int half = LONGEST_TRACE / 2;
        return trace.length() <= LONGEST_TRACE
                ? trace
                : trace.substring(0, half) + " [...] " + trace.substring(trace.length() - half);
    }
}
