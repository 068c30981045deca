package org.waterloop.desktop.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** The main window and those beside it, in the order in which they were opened. */
final class OpenWindows {
    private final Stage main;
    private final ObjectProperty<List<Stage>> all;
    private final InvalidationListener follower = observable -> update();

    OpenWindows(Stage main) {
        this.main = main;
        all = new SimpleObjectProperty<>(List.of(main));
        Window.getWindows().addListener(new WeakInvalidationListener(follower));
    }

    ObservableValue<List<Stage>> all() {
        return all;
    }

    static void raise(Stage stage) {
        stage.setIconified(false);
        stage.toFront();
        stage.requestFocus();
    }

    /** Goes from the window that has the keyboard to the one after it. */
    void raiseNext() {
        List<Stage> stages = all.get();
        int present = IntStream.range(0, stages.size())
                .filter(index -> stages.get(index).isFocused())
                .findFirst()
                .orElse(0);
        raise(stages.get((present + 1) % stages.size()));
    }

    void tile() {
        place(Arrangement.tiled(screen(), all.get().size(), main.getMinWidth()));
    }

    void cascade() {
        place(Arrangement.cascaded(screen(), all.get().size()));
    }

    private Rectangle2D screen() {
        return Screen.getScreensForRectangle(
                        main.getX() + main.getWidth() / 2, main.getY() + main.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
    }

    private void place(List<Rectangle2D> places) {
        Rectangle2D screen = screen();
        List<Stage> stages = all.get();
        for (int index = 0; index < stages.size(); index++) {
            Stage stage = stages.get(index);
            Rectangle2D place = places.get(index);
            stage.setMaximized(false);
            double width = stage.isResizable() ? Math.max(stage.getMinWidth(), place.getWidth()) : stage.getWidth();
            double height = stage.isResizable() ? Math.max(stage.getMinHeight(), place.getHeight()) : stage.getHeight();
            Rectangle2D taken = Arrangement.resized(place, width, height, screen);
            stage.setX(taken.getMinX());
            stage.setY(taken.getMinY());
            if (stage.isResizable()) {
                stage.setWidth(width);
                stage.setHeight(height);
            }
            raise(stage);
        }
    }

    private void update() {
        List<Stage> stages = new ArrayList<>(List.of(main));
        for (Window window : Window.getWindows()) {
            if (window instanceof Stage stage
                    && main.equals(stage.getOwner())
                    && stage.getModality() == Modality.NONE) {
                stages.add(stage);
            }
        }
        all.set(stages);
    }
}
