package org.waterloop.formats.project;

import java.nio.file.Path;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.text.Disk;

/** What a format says for itself. All else about a project is the same for every format. */
public interface Grammar {
    /** The file that is opened. */
    Path file();

    /** Reads the format's own files. Throws a {@link ProblemException} only if the first cannot be read at all. */
    Draft read(Disk disk);
}
