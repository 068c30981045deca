package org.waterloop.desktop.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;
import org.waterloop.workspace.Workspace;

/** For tests of the editors' view models: a copy of the tutorial, or the street, with a desk on it. */
public abstract class LibraryFixture extends StreetFixture {
    protected static final double PER_HOUR = 1 / 3600.0;

    protected Desk desk;

    @BeforeEach
    protected void openDesk() {
        desk = new Desk(project, new SimpleBooleanProperty(true));
    }

    protected void openTutorial() throws IOException {
        try (Stream<Path> members =
                Files.list(Path.of(System.getProperty("waterloop.root"), "sample-projects/tutorial"))) {
            for (Path member : members.toList()) {
                Files.copy(member, file.resolveSibling(member.getFileName().toString()));
            }
        }
        file = file.resolveSibling("TUTORIAL.PRO");
        project.switchTo(Workspace.open(file, home));
    }

    protected String refusal() {
        return desk.refusal().getValue();
    }

    protected String lastStep() {
        return project.history().getValue().undoName().orElse("");
    }

    /** Saves, and checks that the files give this part of the model back. */
    protected void assertSurvivesSaving(Function<Model, Object> part) {
        Object edited = part.apply(model());
        project.workspace().orElseThrow().saveInput();
        assertThat(rounded(part.apply(Formats.read(file).orThrow()))).isEqualTo(rounded(edited));
    }

    /** A change of units costs the last digits. */
    private static String rounded(Object part) {
        return java.util.regex.Pattern.compile("\\d+\\.\\d+(E-?\\d+)?")
                .matcher(part.toString())
                .replaceAll(number -> String.format(Locale.ROOT, "%.9e", Double.parseDouble(number.group())));
    }
}
