package org.waterloop.formats.aleid;

import java.nio.file.Path;
import org.waterloop.formats.project.Grammar;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.text.Disk;

/** How a model is spread over the files of an ALEID project. */
record AleidGrammar(@Override Path file) implements Grammar {
    @Override
    public Draft read(Disk disk) {
        return AleidReader.read(file, disk);
    }
}
