package org.waterloop.desktop;

import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.waterloop.model.ProblemException;
import org.waterloop.workspace.settings.Preference;
import org.waterloop.workspace.settings.Settings;

/** The size of the main window, which comes back at the next start as far as the screen allows. */
record WindowSize(double width, double height, boolean maximised) {
    private static final Preference<WindowSize> LAST = new Preference<>(
            "windowSize",
            new WindowSize(1440, 900, false),
            texts -> new WindowSize(
                    Integer.parseInt(texts.get(0)), Integer.parseInt(texts.get(1)), Boolean.parseBoolean(texts.get(2))),
            size -> List.of(
                    String.valueOf(Math.round(size.width)),
                    String.valueOf(Math.round(size.height)),
                    String.valueOf(size.maximised)));

    static WindowSize last(Settings settings) {
        return settings.get(LAST);
    }

    /** A maximised window keeps the size that it had before. */
    static void remember(Stage stage, Settings settings) {
        WindowSize before = last(settings);
        try {
            settings.set(
                    LAST,
                    stage.isMaximized()
                            ? new WindowSize(before.width, before.height, true)
                            : new WindowSize(stage.getWidth(), stage.getHeight(), false));
        } catch (ProblemException unkept) {
            // Not worth a message to someone who is leaving.
        }
    }

    /** In the middle of the screen. */
    void applyTo(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(Math.max(width, stage.getMinWidth()), screen.getWidth()));
        stage.setHeight(Math.min(Math.max(height, stage.getMinHeight()), screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
    }
}
