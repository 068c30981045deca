package org.waterloop.formats.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeavingTest {
    private static final int LEFT_WHILE_WRITING = 7;

    /** A program that ends in the middle of a file. */
    static final class Leaver {
        private Leaver() {}

        public static void main(String[] arguments) {
            new OutputFiles(List.of()).bytes(Path.of(arguments[0]), out -> {
                out.write(1);
                System.exit(LEFT_WHILE_WRITING);
            });
        }
    }

    @Test
    void leavingWhileAFileIsWrittenLeavesNoPartOfIt(@TempDir Path folder) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                Leaver.class.getName(),
                folder.resolve("table.pdf").toString());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));

        assertThat(builder.start().waitFor()).isEqualTo(LEFT_WHILE_WRITING);
        assertThat(folder).isEmptyDirectory();
    }
}
