package org.waterloop.formats.text;

import java.nio.file.Path;
import java.util.Locale;

/** The ending of a file's name: what follows its last dot. A dot in front only hides a file, and starts no ending. */
public final class Endings {
    private Endings() {}

    /** In small letters and without the dot; empty if there is none. */
    public static String of(Path file) {
        String name = Disk.nameOf(file);
        return name.substring(Math.min(name.length(), without(name).length() + 1))
                .toLowerCase(Locale.ROOT);
    }

    /** In any letter case. The ending is given with its dot. */
    public static boolean has(Path file, String ending) {
        return Words.fold(Disk.nameOf(file)).endsWith(Words.fold(ending));
    }

    /** The name without its folder, its last dot and its ending. */
    public static String without(Path file) {
        return without(Disk.nameOf(file));
    }

    /** The same for a name that has no folder. */
    public static String without(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
