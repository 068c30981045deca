package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;

@Timeout(600)
class KillTest extends InTinyProject {
    private static final int ROUNDS = 12;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void endEditors() throws InterruptedException {
        for (Process editor : started) {
            editor.destroyForcibly().waitFor();
        }
    }

    @Test
    void everyAcknowledgedEditSurvivesAKill() throws IOException, InterruptedException {
        workspace.close();
        Random random = new Random(7);
        int kept = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Process editor = start(Editor.class);
            // Every third kill comes while the store is being made, opened or recovered.
            boolean early = round % 3 == 0;
            int acknowledged = early ? kept : kept + 1 + random.nextInt(60);
            BufferedReader output = editor.inputReader();
            for (int number = kept + 1; number <= acknowledged; number++) {
                assertThat(output.readLine()).isEqualTo(String.valueOf(number));
            }
            LockSupport.parkNanos(random.nextLong(early ? 1_500_000_000 : 3_000_000));
            // Unlike the process itself, its handle leaves the output open to be read to its end.
            editor.toHandle().destroyForcibly();
            editor.waitFor();
            acknowledged += (int) output.lines().count();
            kept = expectEdits(acknowledged);
        }
        assertThat(kept).isGreaterThan(ROUNDS);
    }

    @Test
    void aKillWhileSavingLeavesAWholeSetOfFilesAndEveryEdit() throws IOException, InterruptedException {
        Model first = workspace.model();
        workspace.apply("edit", Saver.edit(100));
        workspace.saveInput();
        workspace.close();
        Path saving = project.resolveSibling(".waterloop-saving");
        Random random = new Random(11);
        int journals = 0;
        for (int round = 0; round < 2 * ROUNDS; round++) {
            Process saver = start(Saver.class);
            BufferedReader output = saver.inputReader();
            int acknowledged = Integer.parseInt(output.readLine());
            // The moves take a fraction of a millisecond, so most kills wait for a sign of the stage that they aim at.
            BooleanSupplier stage = switch (round % 4) {
                case 0 -> () -> true;
                case 1 -> () -> Files.exists(saving);
                case 2 -> () -> Files.exists(saving.resolve("journal"));
                default -> () -> Files.exists(saving.resolve("journal")) && !Files.exists(saving.resolve("0.new"));
            };
            while (!stage.getAsBoolean() && saver.isAlive()) {
                Thread.onSpinWait();
            }
            LockSupport.parkNanos(round % 4 == 3 ? 0 : random.nextLong(round % 4 == 0 ? 300_000_000 : 2_000_000));
            saver.toHandle().destroyForcibly();
            saver.waitFor();
            acknowledged += (int) output.lines().count();
            journals += Files.exists(saving.resolve("journal")) ? 1 : 0;

            Model saved = Formats.read(project).orThrow();
            assertThat(saved)
                    .isEqualTo(Saver.edit((int) Projects.lengthOf("P1", saved)).applyTo(first));
            assertThat(saving).doesNotExist();
            reopen();
            assertThat(workspace.recover()).isEmpty();
            assertThat((int) lengthOf("P1")).isBetween(acknowledged, acknowledged + 1);
            assertThat(workspace.model())
                    .isEqualTo(Saver.edit((int) lengthOf("P1")).applyTo(first));
            workspace.close();
        }
        assertThat(journals).as("kills in the middle of a save").isPositive();
    }

    private int expectEdits(int acknowledged) {
        List<Path> offered = home.projectsWithUnsavedEdits();
        reopen();
        assertThat(workspace.check(null).get()).isEmpty();
        List<String> steps = workspace.recovery().map(Recovery::steps).orElse(List.of());
        // The kill may fall between a commit and its acknowledgement.
        assertThat(steps)
                .hasSizeBetween(acknowledged, acknowledged + 1)
                .isEqualTo(IntStream.rangeClosed(1, steps.size())
                        .mapToObj(number -> "edit " + number)
                        .toList());
        assertThat(offered).isEqualTo(steps.isEmpty() ? List.of() : List.of(project));
        assertThat(workspace.recover()).isEmpty();
        assertThat(lengthOf("P1")).isEqualTo(steps.isEmpty() ? 100 : 1000 + steps.size());
        workspace.close();
        return steps.size();
    }

    @Test
    void anotherProcessIsToldThatTheProjectIsOpen() throws IOException {
        // Neither a refused second opening nor a look at the stores may cost this process its lock.
        assertThatThrownBy(() -> Workspace.open(project, home)).hasMessageContaining("already open");
        assertThat(home.projectsWithUnsavedEdits()).isEmpty();
        assertThat(start(Editor.class).inputReader().readLine()).contains("TINY.PRO is already open");
    }

    private Process start(Class<?> program) throws IOException {
        Process editor = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        program.getName(),
                        project.toString(),
                        home.folder().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        started.add(editor);
        assertThat(editor.inputReader().readLine()).isEqualTo("opening");
        return editor;
    }
}
