package org.waterloop.desktop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.dialog.StageDialogs;
import org.waterloop.workspace.UserHome;

/** What JavaFX starts. It is public because JavaFX creates it by reflection; use {@link Desktop#launch}. */
public final class WaterloopApplication extends Application {
    private static final AtomicBoolean FAILED = new AtomicBoolean();

    static boolean hasFailed() {
        return FAILED.get();
    }

    @Override
    public void start(Stage stage) {
        UserHome home = UserHome.standard();
        try {
            show(stage, home);
        } catch (RuntimeException | Error fault) {
            FAILED.set(true);
            new StartFailure(fault, home.errorLog()).showWithJavaFx();
            Platform.exit();
        }
    }

    private void show(Stage stage, UserHome home) {

        Dialogs dialogs = new StageDialogs(stage, home.errorLog());
        MainWindow window = new MainWindow(stage, home, dialogs);
        WindowSize size = WindowSize.last(home.settings());
        size.applyTo(stage);
        Optional<Path> file = getParameters().getRaw().stream().findFirst().map(Path::of);
        // A file is read while the window is being laid out. The message that there is none needs the window first.
        if (file.filter(Files::isRegularFile).isPresent()) {
            window.start(file);
        } else {
            Platform.runLater(() -> window.start(file));
        }
        stage.show();
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> dialogs.showUncaught(thrown));
        // Some window managers on Linux give a new window its least size, whatever it asked for.
        Platform.runLater(() -> {
            size.applyTo(stage);
            stage.setMaximized(size.maximised());
        });
        if (System.getProperty("os.name", "").startsWith("Mac")) {
            SystemHooks.onOpenFiles(window.opener(), home.errorLog());
        }
    }
}
