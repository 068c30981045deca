package org.waterloop.cluster;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.waterloop.cli.Commands;
import org.waterloop.cli.Venue;

/** All that a command gave: its status, its two streams, and a digest of each of its files. */
record Output(int status, String out, String err, Map<String, String> files) {
    static final String TOWN = Path.of(System.getProperty("waterloop.root"), "sample-projects/zuiddorp/ZUIDDORP.PRO")
            .toString();
    static final Venue.Finder THREADS = (master, err) -> Optional.empty();

    /** Runs a command that writes in the folder, and takes its files away so that the next one can write the same. */
    static Output of(Venue.Finder venues, Path folder, List<String> words) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Commands.execute(venues, new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
        return new Output(status, out.toString(), err.toString(), takeFiles(folder));
    }

    static Map<String, String> takeFiles(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> found = Files.list(folder)) {
            for (Path file : found.toList()) {
                files.put(
                        file.getFileName().toString(),
                        UUID.nameUUIDFromBytes(Files.readAllBytes(file)).toString());
                Files.delete(file);
            }
        }
        return files;
    }
}
