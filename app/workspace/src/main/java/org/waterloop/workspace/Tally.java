package org.waterloop.workspace;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The number of a store's last row, in a file beside it. H2 opens a store whose end is damaged at an older commit and
 * says nothing; only a count from outside shows that rows have gone.
 */
record Tally(Path file) {
    private static final int LONGEST = 20;

    static Tally of(Path store) {
        return new Tally(store.resolveSibling(store.getFileName() + ".tally"));
    }

    /** Numbers only grow, so each covers the last and the file is never empty in between. */
    void note(long number) {
        try {
            Files.writeString(file, Long.toString(number), CREATE, WRITE);
        } catch (IOException ignored) {
            // The row is committed, and a tally that lags raises no false alarm.
        }
    }

    boolean isAheadOf(Journal journal) {
        return isAheadOf(journal.last().number());
    }

    boolean isAheadOf(long number) {
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) <= LONGEST
                    && Long.parseLong(Files.readString(file)) > number;
        } catch (IOException | NumberFormatException unknown) {
            return false;
        }
    }
}
