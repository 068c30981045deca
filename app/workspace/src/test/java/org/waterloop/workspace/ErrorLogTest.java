package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorLogTest {
    @TempDir
    Path folder;

    @Test
    void anEntryHasTheVersionTheSystemAndEveryCause() {
        ErrorLog log = new UserHome(folder.resolve("new")).errorLog();
        assertThat(log.entries()).isEmpty();
        log.write("Opening", new IllegalStateException("first"));
        assertThat(log.write("Saving", new IllegalStateException("second", new ArithmeticException("root"))))
                .isTrue();
        assertThat(log.entries()).hasSize(2);
        assertThat(log.entries().get(0))
                .contains(
                        "Saving",
                        "Waterloop ",
                        System.getProperty("os.name"),
                        Runtime.version().toString())
                .contains(
                        "IllegalStateException: second",
                        "at org.waterloop.workspace.ErrorLogTest",
                        "ArithmeticException: root");
    }

    @Test
    void theLogStaysWithinTwoFilesOfBoundedSizeAndKeepsTheLatest() throws IOException {
        ErrorLog log = new UserHome(folder).errorLog();
        for (int count = 1; count <= 50; count++) {
            log.write("Fault " + count, new IllegalStateException("x".repeat(1_000_000)));
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(2).allMatch(file -> file.toFile().length() <= ErrorLog.MOST_BYTES);
        }
        assertThat(log.entries().get(0)).contains("Fault 50");
    }

    @Test
    void aLogThatCannotBeWrittenIsNoFurtherFault() throws IOException {
        UserHome home = new UserHome(Files.writeString(folder.resolve("file"), ""));
        assertThat(home.errorLog().write("Saving", new IllegalStateException())).isFalse();
    }
}
