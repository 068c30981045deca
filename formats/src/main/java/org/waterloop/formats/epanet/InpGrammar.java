package org.waterloop.formats.epanet;

import java.nio.file.Path;
import org.waterloop.formats.project.Grammar;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.text.Disk;

/** How a model is held in an .inp file. */
record InpGrammar(@Override Path file) implements Grammar {
    @Override
    public Draft read(Disk disk) {
        return InpReader.read(disk.read(file));
    }
}
