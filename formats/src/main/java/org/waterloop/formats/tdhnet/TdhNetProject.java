package org.waterloop.formats.tdhnet;

import java.nio.file.Path;
import java.util.Map;
import org.waterloop.formats.grammar.TextProject;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.text.Disk;

/** Opens TdhNet data files, and starts new ones. */
public final class TdhNetProject {
    private TdhNetProject() {}

    public static Project read(Path file, Disk disk) {
        return TextProject.read(new TdhNetGrammar(file), disk);
    }

    /** An empty model in l/s with Darcy-Weisbach that is not on disk yet: its {@link Project#changes} give a whole file. */
    public static Project create(Path file) {
        Sheet sheet = new Sheet()
                .section(Heading.NETWORK_NAME)
                .section(Heading.SYSTEM)
                .single(3, 40, 0.005, 0.3, 1, 1.31e-6, 2)
                .end();
        return TextProject.create(new TdhNetGrammar(file), Map.of(file, sheet.bytes()));
    }

    /** The files of a project under another name. */
    public static Map<Path, byte[]> copy(Project source, Path target) {
        return TextProject.copy(source, new TdhNetGrammar(target));
    }
}
