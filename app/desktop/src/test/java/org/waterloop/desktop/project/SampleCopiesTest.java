package org.waterloop.desktop.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.formats.Formats;

class SampleCopiesTest extends StreetFixture {
    private ProjectFiles files;

    @BeforeEach
    void openTheTutorial() {
        files = new ProjectFiles(project, home, jobs, dialogs);
        open();
    }

    @Test
    void everySampleHasAllTheFilesOfItsFolder() throws IOException {
        Path root = Path.of(System.getProperty("waterloop.root"), "sample-projects");
        assertThat(root.toFile().list())
                .containsExactlyInAnyOrder(
                        Stream.of(Sample.values()).map(Sample::id).toArray(String[]::new));
        for (Sample sample : Sample.values()) {
            Path folder = root.resolve(sample.id());
            try (Stream<Path> present = Files.list(folder)) {
                assertThat(sample.contentsIn(folder)).containsOnlyKeys(present.toList());
            }
        }
    }

    @Test
    void anUntouchedCopyIsUsedAgainWithoutAQuestion() {
        project.switchTo(null);
        assertThat(open()).isEqualTo(home.samples().resolve("tutorial/TUTORIAL.PRO"));
        assertThat(model().nodes().size()).isEqualTo(20);
        assertThat(dialogs.questions).isEmpty();
    }

    @Test
    void aChangedCopyIsOfferedAndOutlivesAFreshOne() {
        setGroundLevel("A", 33);
        files.save();
        jobs.finish();
        project.switchTo(null);
        dialogs.answer = "Open My Copy";
        Path own = open();
        assertThat(model().nodes().get("A").elevation()).isEqualTo(33);

        dialogs.answer = "Fresh Copy";
        assertThat(open()).isEqualTo(home.samples().resolve("tutorial-2/TUTORIAL.PRO"));
        assertThat(model().nodes().get("A").elevation()).isEqualTo(18);
        assertThat(Formats.read(own).model().nodes().get("A").elevation()).isEqualTo(33);
    }

    @Test
    void editsThatWereNeverSavedCountAsAChange() {
        setGroundLevel("A", 33);
        project.switchTo(null);
        files.samples().open(Sample.TUTORIAL);
        jobs.finish();
        assertThat(dialogs.questions).singleElement().asString().contains("your copy");
        assertThat(project.file().getValue()).isEmpty();
    }

    private Path open() {
        files.samples().open(Sample.TUTORIAL);
        jobs.finish();
        assertThat(dialogs.told).isEmpty();
        return project.file().getValue().orElseThrow();
    }
}
