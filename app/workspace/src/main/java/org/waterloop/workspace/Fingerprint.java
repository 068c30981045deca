package org.waterloop.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.waterloop.formats.text.Digests;

/** Stands for the names and content of a project's files. Their dates and their folder do not count. */
record Fingerprint(String digest) {
    static Fingerprint of(Map<Path, byte[]> contents) {
        Map<String, String> digests = new TreeMap<>();
        contents.forEach((file, bytes) -> digests.put(String.valueOf(file.getFileName()), Digests.sha256(bytes)));
        StringBuilder listing = new StringBuilder();
        digests.forEach((name, digest) ->
                listing.append(digest).append("  ").append(name).append('\n'));
        return new Fingerprint(Digests.sha256(listing.toString().getBytes(UTF_8)));
    }
}
