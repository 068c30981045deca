package org.waterloop.workspace.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.Formats;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Simulation;
import org.waterloop.workspace.LastingDatabase;
import org.waterloop.workspace.Street;
import org.waterloop.workspace.UserHome;

class RunLibraryTest {
    private static final String ODD = "x'); DROP TABLE runs; -- é";

    @TempDir
    Path folder;

    private UserHome home;
    private Path project;
    private Path file;
    private RunLibrary library;
    private RunArchive run;

    @BeforeEach
    void calculate() throws IOException {
        home = new UserHome(folder.resolve("home;of 100%"));
        project = Files.writeString(folder.resolve("street.inp"), Street.TEXT);
        file = home.keptFor(project).runs();
        library = new RunLibrary(home, project);
        Model model = Formats.read(project).model();
        run = new RunArchive("street.inp", Simulation.of(model).run(), new StatusLog(model));
    }

    private List<String> names() {
        return library.list().stream().map(RunEntry::name).toList();
    }

    private void assertIsTheStreet(String name) {
        assertThat(library.open(name, done -> true)
                        .results()
                        .snapshot(0)
                        .node("Ash")
                        .pressure())
                .isCloseTo(Street.PRESSURE, within(2e-3));
    }

    private static void assertRefused(String words, ThrowingCallable action) {
        assertThatThrownBy(action).isInstanceOf(ProblemException.class).hasMessageContaining(words);
    }

    @Test
    void lookingWritesNothing() {
        assertThat(names()).isEqualTo(List.of());
        library.compact();
        assertRefused("no saved run called A", () -> library.open("A", done -> true));
        assertThat(home.folder()).doesNotExist();
    }

    @Test
    void runsAreSavedRenamedAndDeletedUnderAnyName() {
        library.save("A", "first", "", run);
        library.save(ODD, ODD, "Summer", run);
        library.describe("A", "B", "second");
        assertThat(names()).isEqualTo(List.of(ODD, "B"));
        RunEntry entry = library.list().get(0);
        assertThat(List.of(entry.description(), entry.scenario(), entry.periods()))
                .isEqualTo(List.of(ODD, "Summer", 3));
        assertThat(library.list().get(1).description()).isEqualTo("second");
        assertRefused("called B already", () -> library.save("B", "", "", run));
        assertRefused("called B already", () -> library.describe(ODD, "B", ""));
        assertRefused("needs a name", () -> library.save(" ", "", "", run));
        assertIsTheStreet(ODD);
        library.delete(ODD);
        assertThat(names()).isEqualTo(List.of("B"));
        assertThat(new RunLibrary(home, folder.resolve("other.inp")).list()).isEqualTo(List.of());
    }

    @Test
    void compactingGivesBackTheRoomOfADeletedRun() {
        byte[] noise = new byte[600_000];
        new Random(1).nextBytes(noise);
        String longName = Base64.getEncoder().encodeToString(noise);
        library.save("large", "", "", new RunArchive(longName, run.results(), run.log()));
        library.save("small", "", "", run);
        assertThat(library.open("large", done -> true).modelName()).isEqualTo(longName);
        library.delete("large");
        library.compact();
        assertThat(library.size()).isLessThan(noise.length / 10);
        assertIsTheStreet("small");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 20_000})
    void aDamagedDatabaseIsLeftAsItIs(int length) throws IOException {
        library.save("A", "", "", run);
        byte[] sound = Files.readAllBytes(file);
        Files.write(file, new byte[length]);
        assertRefused("is damaged, and is left as it is", library::list);
        assertRefused("is damaged", () -> library.save("B", "", "", run));
        assertRefused("is damaged", library::compact);
        assertThat(Files.readAllBytes(file)).isEqualTo(new byte[length]);
        Files.write(file, sound);
        assertIsTheStreet("A");
    }

    @Test
    void aLostEndIsToldAndTheRestServesOn() throws IOException {
        library.save("A", "", "", run);
        byte[] earlier = Files.readAllBytes(file);
        library.save("B", "", "", run);
        Files.write(file, earlier);
        assertRefused("its last changes are missing", library::list);
        assertThat(names()).isEqualTo(List.of("A"));
        try (Stream<Path> copies = Files.list(file.resolveSibling("damaged"))) {
            assertThat(Files.readAllBytes(copies.findFirst().orElseThrow())).isEqualTo(earlier);
        }
    }

    @Test
    void aNewerDatabaseIsLeftAsItIs() throws IOException {
        new LastingDatabase(file, 2, List.of()).change(connection -> true);
        byte[] before = Files.readAllBytes(file);
        assertRefused("newer version", library::list);
        assertRefused("newer version", () -> library.save("A", "", "", run));
        assertThat(Files.readAllBytes(file)).isEqualTo(before);
    }

    @Test
    void versionOneIsRead() throws IOException {
        Files.createDirectories(file.getParent());
        try (InputStream fixed = RunLibraryTest.class.getResourceAsStream("runs-1.mv.db")) {
            Files.copy(fixed, file);
        }
        assertThat(names()).isEqualTo(List.of("Street"));
        assertIsTheStreet("Street");
    }
}
