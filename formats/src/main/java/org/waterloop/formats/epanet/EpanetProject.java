package org.waterloop.formats.epanet;

import java.nio.file.Path;
import org.waterloop.formats.project.TextProject;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Project;

/** Opens EPANET input files. */
public final class EpanetProject {
    private EpanetProject() {}

    public static Project read(Path inp, Disk disk) {
        return TextProject.read(new InpGrammar(inp), disk);
    }

    /** Whether a file is an .inp by its content. */
    public static boolean recognises(Document document) {
        return document.lines().stream().anyMatch(line -> "JUNCTIONS".equals(InpWords.SECTIONS.sectionOf(line)));
    }
}
