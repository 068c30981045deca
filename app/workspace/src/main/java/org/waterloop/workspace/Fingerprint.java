package org.waterloop.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Stands for the names and content of a project's files. Their dates and their folder do not count. */
record Fingerprint(String digest) {
    static Fingerprint of(List<Path> files) {
        return of(files, Map.of());
    }

    /** What the fingerprint will be once the changes have been written. */
    static Fingerprint of(List<Path> files, Map<Path, byte[]> changes) {
        Map<String, String> digests = new TreeMap<>();
        for (Path file : files) {
            content(file).ifPresent(bytes -> digests.put(String.valueOf(file.getFileName()), sha256(bytes)));
        }
        changes.forEach((file, bytes) -> digests.put(String.valueOf(file.getFileName()), sha256(bytes)));
        StringBuilder listing = new StringBuilder();
        digests.forEach((name, digest) ->
                listing.append(digest).append("  ").append(name).append('\n'));
        return new Fingerprint(sha256(listing.toString().getBytes(UTF_8)));
    }

    private static Optional<byte[]> content(Path file) {
        try {
            return Optional.of(Files.readAllBytes(file));
        } catch (IOException unreadable) {
            // The project's reader reports it; here it is enough that it differs from a file that can be read.
            return Optional.empty();
        }
    }

    static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }
}
