package org.waterloop.desktop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.SplitPane;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.ElementId;
import org.waterloop.model.Point;

/** Poses the window, waits until it is at rest, and saves a picture of it in {@code docs/images}. */
abstract class ScreenshotFixture extends WindowFixture {
    private static final Path IMAGES = Path.of(System.getProperty("waterloop.root"), "docs", "images");
    /** The window is at rest when so many looks in a row see the same. */
    private static final int LOOKS = 4;

    /** What of the main window a picture shows. */
    enum Part {
        ALL,
        MAP_AND_TABS,
        MAP,
        TABS
    }

    @AfterEach
    void restoreTheTheme() {
        Theme.setDark(false);
    }

    void resize(double width, double height) {
        robot.interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
    }

    Window otherWindow() {
        return Window.getWindows().stream()
                .filter(other -> other instanceof Stage && !other.equals(stage))
                .findFirst()
                .orElseThrow();
    }

    void use(Stage next) {
        stage = next;
        robot.interact(stage::requestFocus);
        robot.targetWindow(stage);
    }

    private SplitPane column() {
        return Stream.iterate(stage.getScene().lookup(".map"), Node::getParent)
                .filter(SplitPane.class::isInstance)
                .map(SplitPane.class::cast)
                .findFirst()
                .orElseThrow();
    }

    void giveTabs(double share) {
        robot.interact(() -> column().setDividerPositions(1 - share));
        settle(stage.getScene());
    }

    void stepTo(int hour) {
        while (onFxThread(() -> window.outcome().situation().getValue().time()).toHours() < hour) {
            robot.push(KeyCode.F8);
        }
    }

    void select(ElementId... elements) {
        robot.interact(() -> window.selection().set(List.of(elements)));
    }

    void type(String field, String value) {
        settle(stage.getScene());
        replaceText(field, value);
        robot.push(KeyCode.ENTER);
    }

    <T> void choose(String list, String item) {
        ComboBox<T> box = robot.lookup(list).query();
        robot.interact(() -> box.setValue(box.getItems().stream()
                .filter(each -> box.getConverter().toString(each).equals(item))
                .findFirst()
                .orElseThrow()));
    }

    void run(String study, String verdict) {
        settle(stage.getScene());
        click("#" + study + "-run");
        await(() -> text("#" + study + "-verdict").contains(verdict));
    }

    /** Chooses the row of an element, without the mouse, since the cells of a table come and go. */
    void chooseRow(String table, ElementId element) {
        select(element);
        settle(stage.getScene());
        robot.interact(() -> {
            var rows = robot.lookup(table).queryTableView().getSelectionModel();
            int row = rows.getSelectedIndex();
            rows.clearSelection();
            rows.select(row);
        });
    }

    private Point placeOf(String node) {
        return window.project().model().getValue().nodes().get(node).position();
    }

    void clickOnMap(String node) {
        Viewport view = window.map().camera().viewport().getValue();
        Point place = placeOf(node);
        window.map().tool().getValue().click(window.map().pointer(view.x(place), view.y(place), false));
    }

    void showAround(String node, double metres) {
        settle(stage.getScene());
        robot.interact(() -> {
            Point place = placeOf(node);
            window.map().camera().show(new Extent(place.x(), place.y(), place.x(), place.y()).grownBy(metres));
        });
    }

    /** Of the window that has opened beside the main one, which is then closed. */
    void save(String name) throws IOException {
        await(() -> Window.getWindows().stream().filter(Stage.class::isInstance).count() > 1);
        Scene scene = onFxThread(() -> otherWindow().getScene());
        save(name, scene, () -> scene.getRoot().getLayoutBounds());
        robot.interact(() -> otherWindow().hide());
        use(stage);
    }

    void save(String name, Part part) throws IOException {
        save(name, stage.getScene(), () -> {
            Node node = switch (part) {
                case ALL -> stage.getScene().getRoot();
                case MAP_AND_TABS -> column();
                case MAP -> column().getItems().get(0);
                case TABS -> column().getItems().get(1);
            };
            return node.localToScene(node.getLayoutBounds());
        });
    }

    private void save(String name, Scene scene, Callable<Bounds> area) throws IOException {
        // No blinking caret, and nothing under the mouse.
        robot.interact(scene.getRoot()::requestFocus);
        robot.moveTo(2500, 1500);
        WritableImage whole = settle(scene);
        Bounds bounds = onFxThread(area);
        int width = (int) bounds.getWidth();
        SmallPng.write(
                pixels(whole, (int) bounds.getMinX(), (int) bounds.getMinY(), width, (int) bounds.getHeight()),
                width,
                IMAGES.resolve(name + ".png"));
    }

    /** Waits until no job runs and nothing moves. */
    WritableImage settle(Scene scene) {
        robot.interact(scene.getRoot()::requestFocus);
        int[] before = {};
        int same = 0;
        while (true) {
            robot.sleep(250);
            await(this::isIdle);
            WritableImage image = onFxThread(() -> scene.snapshot(null));
            int[] now = pixels(image, 0, 0, (int) image.getWidth(), (int) image.getHeight());
            same = Arrays.equals(before, now) ? same + 1 : 1;
            if (same == LOOKS) {
                return image;
            }
            before = now;
        }
    }

    private boolean isIdle() {
        return stage.getScene().getRoot().lookupAll(".status .progress-bar").stream()
                .noneMatch(bar ->
                        Stream.iterate(bar, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
    }

    private static int[] pixels(WritableImage image, int x, int y, int width, int height) {
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(x, y, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return pixels;
    }
}
