package org.waterloop.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import org.waterloop.workspace.UserHome;

/** For tests that use the real window, with a copy of a sample project. They wait for conditions, never for a time. */
abstract class WindowFixture {
    private static final int PATIENCE_SECONDS = 120;

    final FxRobot robot = new FxRobot();
    final ScriptedDialogs dialogs = new ScriptedDialogs();
    MainWindow window;
    Stage stage;

    @TempDir
    Path folder;

    @BeforeEach
    void showWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        stage = FxToolkit.registerStage(Stage::new);
        robot.interact(() -> {
            window = new MainWindow(stage, new UserHome(folder.resolve("home")), dialogs);
            stage.setWidth(1440);
            stage.setHeight(900);
            stage.show();
            stage.requestFocus();
        });
    }

    @AfterEach
    void closeWindow() throws Throwable {
        robot.interact(() -> window.project().switchTo(null));
        FxToolkit.cleanupStages();
        WaitForAsyncUtils.checkException();
    }

    /** Copies the folder of a sample, such as "zuiddorp/ZUIDDORP.PRO", and opens the copy with the welcome button. */
    Path openCopyOf(String sample) throws IOException {
        Path original = Path.of(System.getProperty("waterloop.root"), "sample-projects", sample);
        Path copy = Files.createDirectory(folder.resolve("project"));
        try (Stream<Path> files = Files.list(original.getParent())) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        dialogs.file = copy.resolve(original.getFileName());
        click("#welcome-open");
        await(() -> window.project().isEditable().get());
        // The map and the tabs enter the scene only with the first layout.
        robot.interact(this::layOut);
        return dialogs.file;
    }

    void calculate() {
        robot.push(KeyCode.F5);
        await(() -> text("#status-results").equals("Results are current"));
    }

    void command(String title) {
        robot.push(KeyCode.CONTROL, KeyCode.K).write(title, 0).push(KeyCode.ENTER);
    }

    void find(String name) {
        robot.push(KeyCode.CONTROL, KeyCode.K).write(name, 0).push(KeyCode.ENTER);
        await(() -> text("#element-name").equals(name));
    }

    void replaceText(String query, String text) {
        click(query);
        robot.push(KeyCode.CONTROL, KeyCode.A).write(text, 0);
    }

    /** A node can be found a frame before it has its place. */
    void click(String query) {
        await(() -> {
            layOut();
            return robot.lookup(query)
                    .tryQuery()
                    .filter(node -> !node.isDisabled())
                    .isPresent();
        });
        if (robot.lookup(query).query() instanceof ToggleButton tab
                && tab.getStyleClass().contains("page-tab")
                && !onFxThread(tab::isVisible)) {
            // As its item in the More menu does.
            robot.interact(tab::fire);
        } else {
            robot.clickOn(query);
        }
    }

    void layOut() {
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
    }

    /** Empty while there is no such label or box. */
    String text(String query) {
        Node node = stage.getScene().lookup(query);
        return node instanceof Labeled label
                ? label.getText()
                : node instanceof TextInputControl box ? box.getText() : "";
    }

    <T> T onFxThread(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_SECONDS * 1000L, question);
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onFxThread(condition));
        } catch (TimeoutException neverMet) {
            throw new AssertionError("The window never got there; it said " + dialogs.told, neverMet);
        }
    }
}
