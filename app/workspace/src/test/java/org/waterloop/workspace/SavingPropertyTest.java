package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.h2.store.fs.FileUtils;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;

class SavingPropertyTest {
    private Path folder;

    @BeforeTry
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("waterloop");
    }

    @AfterTry
    void removeFolder() {
        FileUtils.deleteRecursive(folder.toString(), false);
    }

    @Property(tries = 140, seed = "2002")
    @StatisticsReport(onFailureOnly = true)
    void anyEditsAreThereAfterSavingAndGoneAfterUndoing(@ForAll long seed, @ForAll boolean aleid) throws IOException {
        UserHome home = new UserHome(folder.resolve("home"));
        Path project = Files.createDirectory(folder.resolve("project"));
        Path file = aleid
                ? Projects.copyOfTutorial(project)
                : Files.copy(
                        Projects.SAMPLES.resolveSibling("formats/src/test/resources/models/works/works.inp"),
                        project.resolve("works.inp"));
        Model first;
        try (Workspace workspace = Workspace.open(file, home)) {
            first = workspace.model();
            Random random = new Random(seed);
            for (int wanted = 1 + random.nextInt(8); workspace.unsavedEdits() < wanted; ) {
                isAccepted(() -> workspace.apply("step", new AnyEdit(random.nextLong()).on(workspace.model())));
            }
            if (Validation.of(workspace.model()).stream().noneMatch(Problem::isError)) {
                assertThat(workspace.check(null).get()).noneMatch(Problem::isError);
            }
            boolean saved = isAccepted(workspace::saveInput);
            Statistics.collect(aleid, saved);
            try (Workspace reopened = Workspace.open(file, new UserHome(folder.resolve("other")))) {
                assertAlike(reopened.model(), saved ? workspace.model() : first);
            }
            while (workspace.undoName().isPresent()) {
                workspace.undo();
            }
            assertThat(workspace.model()).isEqualTo(first);
            workspace.saveInput();
        }
        assertAlike(Formats.read(file).model(), first);
        // Some of these edits no file can hold, but the property must not rest on refusals.
        Statistics.coverage(seen ->
                List.of(true, false).forEach(format -> seen.check(format, true).count(count -> count >= 20)));
    }

    private static boolean isAccepted(Runnable change) {
        try {
            change.run();
            return true;
        } catch (ProblemException refused) {
            return false;
        }
    }

    /** To twelve digits, and by name, since the files group elements by kind. */
    private static void assertAlike(Model actual, Model expected) {
        Map<String, Object> found = parts(actual);
        assertThat(found.keySet()).isEqualTo(parts(expected).keySet());
        parts(expected).forEach((name, part) -> {
            if (!part.equals(found.get(name))) {
                assertThat(found.get(name))
                        .as(name)
                        .usingRecursiveComparison()
                        .withEqualsForType(SavingPropertyTest::isNear, Double.class)
                        .isEqualTo(part);
            }
        });
    }

    private static boolean isNear(Double one, Double other) {
        return Objects.equals(one, other)
                || (one != null && other != null && Math.abs(one - other) <= 2e-12 * Math.abs(one));
    }

    private static Map<String, Object> parts(Model model) {
        Map<String, Object> parts =
                new TreeMap<>(Map.of("controls", model.controls(), "rules", model.rules(), "drawing", model.drawing()));
        Options.all().forEach(option -> parts.put(option.key(), model.options().find(option)));
        Table.all()
                .forEach(table ->
                        model.all(table).forEach(element -> parts.put(table.key() + " " + element.id(), element)));
        return parts;
    }
}
