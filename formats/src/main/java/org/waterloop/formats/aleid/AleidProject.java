package org.waterloop.formats.aleid;

import java.nio.file.Path;
import org.waterloop.formats.project.TextProject;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Project;
import org.waterloop.formats.text.Words;

/** Opens ALEID projects, and starts new ones. */
public final class AleidProject {
    private AleidProject() {}

    public static Project read(Path pro, Disk disk) {
        return TextProject.read(new AleidGrammar(pro), disk);
    }

    /** Whether a file is a .PRO by its content. */
    public static boolean recognises(Document document) {
        return document.lines().stream().limit(20).anyMatch(ProFile::namesBasicFile);
    }

    /** Whether a file is, by its ending, one of those that a .PRO names. */
    public static boolean isMember(Path file) {
        return Member.ALL.stream()
                .anyMatch(member -> Words.fold(Disk.nameOf(file)).endsWith("." + member.ending()));
    }

    /** An empty project that is not on disk yet: its {@link Project#changes} give a whole set of files. */
    public static Project create(Path pro) {
        return read(pro, new Disk());
    }
}
