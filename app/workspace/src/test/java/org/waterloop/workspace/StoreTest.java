package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

class StoreTest extends InTinyProject {
    @Test
    void aStoreOfVersionOneIsRecovered() throws IOException {
        workspace.close();
        try (InputStream sample = getClass().getResourceAsStream("store-1.mv.db")) {
            Files.copy(sample, home.storeOf(project));
        }
        reopen();
        assertThat(workspace.recovery())
                .contains(new Recovery(List.of("Longer"), Instant.parse("2026-03-01T09:03:00Z"), false));
        workspace.recover();
        assertThat(lengthOf("P1")).isEqualTo(125);
        assertThat(workspace.redo().nodes().has("END")).isTrue();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "An open store cannot be copied there")
    void aStoreThatHasBeenOpenForLongHoldsEveryCommit() throws IOException, SQLException {
        Path store = closedStore();
        try (Connection connection = Database.write(store);
                Statement statement = connection.createStatement()) {
            // As if the 45 seconds had passed after which H2 may write over what is outdated.
            statement.execute("SET RETENTION_TIME 0");
            for (int edit = 0; edit < 20; edit++) {
                JournalTables.append(connection, edit % 2 == 0 ? new Entry.Undone() : new Entry.Redone());
                // Inspecting copies the file as a kill would leave it.
                assertThat(Store.inspect(store).orElseThrow().last().number())
                        .isEqualTo(JournalTables.lastNumber(connection));
            }
        }
    }

    @Test
    void aNewerStoreIsRefusedAndLeftAlone() throws IOException, SQLException {
        Path store = closedStoreAfter("UPDATE store SET version = 2; DROP TABLE journal");
        byte[] before = Files.readAllBytes(store);
        assertThatThrownBy(this::reopen)
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("newer version", "TINY.PRO", store.toString());
        assertThat(home.projectsWithUnsavedEdits()).isEmpty();
        assertThat(store).hasBinaryContent(before);
        Files.delete(store);
        reopen();
        assertThat(workspace.check(null).get()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DROP TABLE journal",
                "DELETE FROM store",
                "DELETE FROM journal WHERE number = 1",
                "UPDATE journal SET entry = LEFT(entry, 30) WHERE number = 2",
                "UPDATE journal SET entry = '{\"is\":\"Undone\"}' WHERE number = 2"
            })
    void aStoreWithNonsenseIsSetAside(String damage) throws IOException, SQLException {
        expectSetAside(closedStoreAfter(damage));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 5000, 8192})
    void aStoreThatWasCutShortIsSetAside(int bytesLeft) throws IOException {
        Path store = closedStore();
        Files.write(store, Arrays.copyOf(Files.readAllBytes(store), bytesLeft));
        expectSetAside(store);
    }

    @Test
    void aStoreThatLostItsEndSaysSoAndOffersTheRest() throws IOException {
        setLength("P1", 110);
        workspace.close();
        byte[] earlier = Files.readAllBytes(home.storeOf(project));
        reopen();
        workspace.recover();
        setLength("P2", 220);
        workspace.close();
        Files.write(home.storeOf(project), earlier);
        reopen();
        assertThat(workspace.check(null).get()).singleElement().asString().contains("the last edits are lost");
        assertThat(workspace.recovery().orElseThrow().steps()).containsExactly("P1 to 110");
    }

    @Test
    void aFileThatIsNoStoreIsSetAside() throws IOException {
        expectSetAside(Files.writeString(closedStore(), "not a database\n".repeat(2000)));
    }

    private void expectSetAside(Path store) throws IOException {
        byte[] damaged = Files.readAllBytes(store);
        assertThat(home.projectsWithUnsavedEdits()).isEmpty();
        reopen();
        Path aside = Projects.filesIn(store.resolveSibling("damaged")).get(0);
        assertThat(aside).hasBinaryContent(damaged);
        assertThat(workspace.check(null).get()).singleElement().satisfies(problem -> {
            assertThat(problem.severity()).isEqualTo(Problem.Severity.NOTICE);
            assertThat(problem.toString()).contains("damaged", aside.toString());
        });
        setLength("P2", 220);
        reopen();
        assertThat(workspace.recovery().orElseThrow().steps()).containsExactly("P2 to 220");
    }

    @Test
    void aProjectCannotBeOpenedTwiceByAnyPath() {
        Path detour = project.resolveSibling("../project/TINY.PRO");
        assertThatThrownBy(() -> Workspace.open(detour, home))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("TINY.PRO is already open");
        setLength("P1", 110);
        reopen();
        assertThat(workspace.recovery()).isPresent();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link takes special rights")
    void aLinkedFolderLeadsToTheSameStore() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), project.getParent());
        assertThatThrownBy(() -> Workspace.open(link.resolve("TINY.PRO"), home)).hasMessageContaining("already open");
    }

    @ParameterizedTest
    @ValueSource(strings = {"R;D", "a;ACCESS_MODE_DATA=r", "100%3B 'sure' %", "~"})
    void theNamesOfFoldersStayText(String name) throws IOException {
        workspace.close();
        home = new UserHome(folder.resolve(name).resolve("home"));
        project = Projects.tiny(folder.resolve(name));
        reopen();
        setLength("P1", 110);
        workspace.close();
        assertThat(Projects.filesIn(home.folder())).contains(home.storeOf(project));
        assertThat(home.projectsWithUnsavedEdits()).containsExactly(project);
    }

    @Test
    void aFolderThatCannotBeMadeIsNamed() {
        assertThatThrownBy(() -> Workspace.open(project, new UserHome(basicFile)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("edits cannot be kept in " + basicFile);
    }

    @Test
    void anInterruptedThreadDoesNotBreakTheStore() {
        Thread.currentThread().interrupt();
        try {
            setLength("P1", 110);
        } finally {
            Thread.interrupted();
        }
        setLength("P2", 220);
        reopen();
        assertThat(workspace.recovery().orElseThrow().steps()).hasSize(2);
    }

    private Path closedStore() {
        setLength("P1", 110);
        workspace.close();
        return home.storeOf(project);
    }

    private Path closedStoreAfter(String sql) throws SQLException {
        Path store = closedStore();
        try (Connection connection = Database.write(store);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
        return store;
    }
}
