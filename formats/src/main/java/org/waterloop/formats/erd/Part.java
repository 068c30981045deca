package org.waterloop.formats.erd;

import java.nio.file.Path;
import java.util.Locale;
import org.waterloop.formats.text.Disk;

/** The four kinds of file in a database, with their names and their errors. */
enum Part {
    HEADER(".erd", ErdError.OPEN_HEADER, ErdError.READ_HEADER, ErdError.WRITE_HEADER, ErdError.CLOSE_HEADER),
    INDEX(".index.erd", ErdError.OPEN_INDEX, ErdError.READ_INDEX, ErdError.WRITE_INDEX, ErdError.CLOSE_INDEX),
    HYDRAULICS(
            ".hyd.erd",
            ErdError.OPEN_HYDRAULICS,
            ErdError.READ_HYDRAULICS,
            ErdError.WRITE_HYDRAULICS,
            ErdError.CLOSE_HYDRAULICS),
    QUALITY(".qual.erd", ErdError.OPEN_QUALITY, ErdError.READ_QUALITY, ErdError.WRITE_QUALITY, ErdError.CLOSE_QUALITY);

    final String suffix;
    final ErdError opening;
    final ErdError reading;
    final ErdError writing;
    final ErdError closing;

    Part(String suffix, ErdError opening, ErdError reading, ErdError writing, ErdError closing) {
        this.suffix = suffix;
        this.opening = opening;
        this.reading = reading;
        this.writing = writing;
        this.closing = closing;
    }

    /** The header's file, for a name with or without its extension. */
    static Path headerOf(Path name) {
        return HEADER.ends(Disk.nameOf(name)) ? name : name.resolveSibling(Disk.nameOf(name) + HEADER.suffix);
    }

    static String baseOf(Path header) {
        String name = Disk.nameOf(header);
        return name.substring(0, name.length() - HEADER.suffix.length());
    }

    boolean ends(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(suffix);
    }
}
