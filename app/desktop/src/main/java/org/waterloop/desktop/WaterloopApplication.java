package org.waterloop.desktop;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.dialog.StageDialogs;
import org.waterloop.workspace.UserHome;

/** What JavaFX starts. It is public because JavaFX creates it by reflection; use {@link Desktop#launch}. */
public final class WaterloopApplication extends Application {
    @Override
    public void start(Stage stage) {
        Dialogs dialogs = new StageDialogs(stage);
        Thread.currentThread().setUncaughtExceptionHandler(new LastResort(dialogs));
        MainWindow window = new MainWindow(stage, UserHome.standard(), dialogs);
        fitToScreen(stage);
        stage.show();
        // Some window managers on Linux give a new window its least size, whatever it asked for.
        Platform.runLater(() -> fitToScreen(stage));
        window.start(getParameters().getRaw().stream().findFirst().map(Path::of));
    }

    private static void fitToScreen(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(1440, screen.getWidth()));
        stage.setHeight(Math.min(900, screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
    }
}
