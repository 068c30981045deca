package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.ModelFormat;
import org.waterloop.formats.text.Endings;

/** The kinds of file that a project can be, for the system's file dialogs. */
public final class ProjectKinds {
    private ProjectKinds() {}

    /** The one that the ending of a name stands for comes first. */
    public static List<Dialogs.FileKind> eachFormat(String name) {
        ModelFormat first = ModelFormat.byEnding(name).orElse(ModelFormat.EPANET);
        return Arrays.stream(ModelFormat.values())
                .sorted(Comparator.comparing(format -> format != first))
                .map(format -> new Dialogs.FileKind(
                        Messages.get(
                                switch (format) {
                                    case ALEID -> "project.aleidFiles";
                                    case EPANET -> "project.epanetFiles";
                                    case TDHNET -> "project.tdhnetFiles";
                                }),
                        patterns(format).toList()))
                .toList();
    }

    public static Dialogs.FileKind anyFormat() {
        return new Dialogs.FileKind(
                Messages.get("project.networkFiles"),
                Arrays.stream(ModelFormat.values())
                        .flatMap(ProjectKinds::patterns)
                        .toList());
    }

    private static Stream<String> patterns(ModelFormat format) {
        String pattern = "*" + format.ending();
        return Stream.of(pattern, pattern.toLowerCase(Locale.ROOT), pattern.toUpperCase(Locale.ROOT))
                .distinct();
    }

    static boolean isPro(Path file) {
        return Endings.has(file, ".PRO");
    }
}
