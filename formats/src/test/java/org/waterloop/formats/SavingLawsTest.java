package org.waterloop.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.io.file.PathUtils;
import org.waterloop.formats.project.Project;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Trigger;
import org.waterloop.model.check.Validation;

/** The laws of saving and reading, held against random edits and random damage. */
class SavingLawsTest {
    private static final String NAMED_REFUSALS =
            "(?s).* cannot be stored(: ALEID's numbers| beside .*: ALEID's names|: it differs from |: a name in a TdhNet file).*";

    @Property(seed = "1")
    void anAleidProjectGivesBackWhatWasSaved(@ForAll long seed) throws IOException {
        withCopy(Sample.VILLAGE, sample -> editAndSave(sample, seed));
    }

    @Property(seed = "2")
    void anInputFileGivesBackWhatWasSaved(@ForAll long seed) throws IOException {
        withCopy(Sample.WORKS, sample -> editAndSave(sample, seed));
    }

    /** Several times over, so that edits also meet what an earlier save left in the companion file. */
    static void editAndSave(Sample sample, long seed) {
        for (int round = 0; round < 3; round++) {
            Model edited = new RandomEdits(seed + round, sample.read().model()).apply();
            try {
                sample.save(model -> edited);
            } catch (ProblemException refusal) {
                assertThat(refusal.getMessage()).matches(NAMED_REFUSALS);
                continue;
            }
            Project saved = sample.read();
            assertThat(saved.changes(edited)).as("saving once more").isEmpty();
            List<String> ownFaults = Validation.of(edited).stream()
                    .map(problem -> problem.message().text())
                    .toList();
            assertThat(saved.problems())
                    .noneMatch(problem -> problem.severity() == Problem.Severity.WARNING
                            && !ownFaults.contains(problem.message().text())
                            && !problem.toString().contains("[SURVEY]"));
            if (Validation.of(edited).isEmpty()) {
                assertThat(saved.problems()).noneMatch(Problem::isError);
            }
        }
    }

    @Property(seed = "3")
    void damagedFilesGiveAModelOrProblemsAndCanStillBeSaved(@ForAll long seed, @ForAll boolean aleid)
            throws IOException {
        withCopy(aleid ? Sample.VILLAGE : Sample.WORKS, sample -> {
            Random random = new Random(seed);
            sample.save(model -> model.with(Options.ACCURATE, true)
                    .withControls(List.of(Control.of(
                            new Action.SetHead(model.nodes().get(5).id(), 3),
                            new Trigger.AtClockTime(Duration.ZERO)))));
            List<Path> files = sample.read().files();
            for (int count = 0; count < 4; count++) {
                String name =
                        files.get(random.nextInt(files.size())).getFileName().toString();
                sample.write(name, damage(sample.text(name), random));
            }
            Project project = sample.read();
            assertThat(project.problems()).allMatch(problem -> problem.place() != null);
            Model edited = project.model().with(Options.TRIALS, 77);
            try {
                sample.save(model -> edited);
            } catch (ProblemException refusal) {
                assertThat(project.problems()).as(refusal.getMessage()).anyMatch(Problem::isError);
            }
        });
    }

    private static String damage(String text, Random random) {
        List<String> intruders =
                List.of("", " ", "\n", ";", "\"", "[", "*", "-", "0", " 1e999 ", ",", "x", "\0", "\u00ff");
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 2 : 30));
        return text.substring(0, from) + intruders.get(random.nextInt(intruders.size())) + text.substring(to);
    }

    static void withCopy(String name, Consumer<Sample> test) throws IOException {
        Path folder = Files.createTempDirectory("waterloop");
        try {
            test.accept(Sample.copy(name, folder));
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }
}
