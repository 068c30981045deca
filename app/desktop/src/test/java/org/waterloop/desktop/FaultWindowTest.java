package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.dialog.StageDialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.TaskJobs;
import org.waterloop.model.ElementId;
import org.waterloop.model.Problem;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

class FaultWindowTest extends WindowFixture {
    @Test
    void aFaultInAJobOrOnAnyThreadIsToldOnceAndLoggedAndTheEditsStay() throws Exception {
        Path file = openCopyOf("tutorial/TUTORIAL.PRO");
        UserHome home = new UserHome(folder.resolve("home"));
        Dialogs real = new StageDialogs(stage, home.errorLog());
        robot.interact(() -> {
            window.project().apply("Raise A", new Edit.SetField<>(ElementId.node("A"), NodeFields.ELEVATION, 33.0));
            new TaskJobs(real::showUncaught)
                    .start(new Job<>("", Job.Kind.QUIET, progress -> List.of().get(0), done -> {}, ignored -> {}));
        });
        await(() -> notices().size() == 1);
        assertThat(notices().get(0)).contains("Your edits are kept");

        Thread other =
                new Thread(() -> IntStream.range(0, 100).forEach(frame -> real.showUncaught(new OutOfMemoryError())));
        other.start();
        other.join();
        assertThat(onFxThread(this::notices)).hasSize(1);
        assertThat(home.errorLog().entries()).hasSize(2);

        robot.interact(robot.lookup("Show Log").queryButton()::fire);
        await(() -> robot.lookup("#error-log").tryQuery().isPresent());
        assertThat(robot.lookup("#error-log").queryTextInputControl().getText())
                .containsSubsequence("OutOfMemoryError", "IndexOutOfBoundsException");

        robot.interact(() -> window.project().switchTo(null));
        try (Workspace again = Workspace.open(file, home)) {
            again.recover();
            assertThat(again.model().nodes().get("A").elevation()).isEqualTo(33);
        }
    }

    @Test
    void aFileThatTheSystemSendsAsAnEventIsOpened() throws Exception {
        Path file = openCopyOf("tutorial/TUTORIAL.PRO");
        Method send = Application.class.getDeclaredMethod("notifyOpenFiles", String[].class);
        send.setAccessible(true);
        onFxThread(() -> {
            window.project().switchTo(null);
            SystemHooks.onOpenFiles(window.opener(), new UserHome(folder).errorLog());
            return send.invoke(Application.GetApplication(), (Object)
                    new String[] {"org.waterloop.launcher.Main", file.toString()});
        });
        await(() -> window.project().file().getValue().equals(Optional.of(file)));
        assertThat(dialogs.told).isEmpty();
    }

    @Test
    void aMessageThatIsOpenIsNotShownAgain() {
        Dialogs real = new StageDialogs(stage, new UserHome(folder).errorLog());
        Runnable tell = () -> real.showProblems("Not read", List.of(Problem.error("there is too little memory")));

        robot.interact(tell).interact(tell);
        assertThat(robot.lookup("#problems-notice").queryAll()).hasSize(1);

        robot.interact(robot.lookup("#problems-notice .button").queryButton()::fire)
                .interact(tell);
        assertThat(robot.lookup("#problems-notice").queryAll()).hasSize(1);
    }

    private List<String> notices() {
        return robot.lookup("#fault-notice .heading").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList();
    }
}
