package org.waterloop.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

abstract class CommandFixture {
    /** One pipe that loses 3.821 m at 20 l/s, by Hazen-Williams. */
    static final String STREET = """
            [JUNCTIONS]
            Ash 10 20
            [RESERVOIRS]
            Lake 50
            [PIPES]
            Main Lake Ash 1000 200 100
            [TIMES]
            Duration 2
            [OPTIONS]
            Units LPS
            """;

    @TempDir
    Path folder;

    record Answer(int status, String out, String err) {}

    static Answer call(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Commands.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(words).map(Object::toString).toArray(String[]::new));
        return new Answer(status, out.toString(), err.toString());
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Path model(String text) throws IOException {
        return Files.writeString(file("model.inp"), text);
    }

    List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
