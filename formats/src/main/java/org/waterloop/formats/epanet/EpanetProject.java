package org.waterloop.formats.epanet;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.waterloop.formats.grammar.TextProject;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;

/** Opens EPANET input files, and starts new ones. */
public final class EpanetProject {
    private EpanetProject() {}

    public static Project read(Path inp, Disk disk) {
        return TextProject.read(new InpGrammar(inp), disk);
    }

    /** An empty model that is not on disk yet: its {@link Project#changes} give a whole file. */
    public static Project create(Path inp) {
        return TextProject.create(new InpGrammar(inp), Map.of(inp, "[END]\n".getBytes(StandardCharsets.UTF_8)));
    }

    /** The same with a day's run in m³/h and Darcy-Weisbach, where EPANET's own defaults are a snapshot in gallons. */
    public static Project createMetric(Path inp) {
        String text = "[TIMES]\nDURATION 24:00\n\n[OPTIONS]\nUNITS CMH\nHEADLOSS D-W\n\n[END]\n";
        return TextProject.create(new InpGrammar(inp), Map.of(inp, text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The files of a project under another name. */
    public static Map<Path, byte[]> copy(Project source, Path inp) {
        return TextProject.copy(source, new InpGrammar(inp));
    }

    /** Whether a file is an .inp by its content. */
    public static boolean recognises(Document document) {
        return document.lines().stream().anyMatch(line -> "JUNCTIONS".equals(InpWords.SECTIONS.sectionOf(line)));
    }
}
