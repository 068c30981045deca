package org.waterloop.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a save is about to do. It is written once all new and old content is in the {@link SaveFolder}, under the
 * number of its file in this list.
 *
 * @param backup the name of the folder for the old content; empty for none
 */
record SaveJournal(String backup, List<Item> items) {
    private static final String HEADING = "WATERLOOP SAVE ";
    private static final int VERSION = 1;
    private static final int LARGEST = 1 << 16;

    /** What happens to a file. One that is kept only goes into the backup. */
    enum Fate {
        CREATE,
        REPLACE,
        KEEP
    }

    /** A file in the project's folder, with the SHA-256 of its new content. */
    record Item(Fate fate, String digest, String name) {}

    byte[] bytes() {
        StringBuilder text = new StringBuilder(HEADING + VERSION + "\n" + backup + "\n");
        items.forEach(item -> text.append(item.fate() + " " + item.digest() + " " + item.name() + "\n"));
        return text.toString().getBytes(UTF_8);
    }

    /** A journal may have come with a project from anywhere, so it can name nothing but files in that folder. */
    static SaveJournal read(Path file) throws IOException {
        List<String> lines = Files.size(file) > LARGEST ? List.of() : Files.readAllLines(file);
        if (lines.size() < 2 || !lines.get(0).startsWith(HEADING)) {
            throw new IOException("its journal is damaged");
        }
        if (!lines.get(0).equals(HEADING + VERSION)) {
            throw new IOException("its journal is from a newer Waterloop");
        }
        List<Item> items = new ArrayList<>();
        for (String line : lines.subList(2, lines.size())) {
            if (!line.matches("(?s)(CREATE|REPLACE|KEEP) [0-9a-f]{64} .+")) {
                throw new IOException("its journal is damaged");
            }
            String[] words = line.split(" ", 3);
            items.add(new Item(Fate.valueOf(words[0]), words[1], plain(words[2])));
        }
        return new SaveJournal(lines.get(1).isEmpty() ? "" : plain(lines.get(1)), items);
    }

    static String plain(String name) throws IOException {
        try {
            Path path = Path.of(name);
            if (path.getRoot() == null && name.equals(Disk.nameOf(path)) && !name.matches("(?s)[. ]*|.*[\\r\\n].*")) {
                return name;
            }
        } catch (InvalidPathException impossibleName) {
            throw new IOException(name + " cannot be the name of a file here", impossibleName);
        }
        throw new IOException(name + " is not a name in the project's folder");
    }
}
