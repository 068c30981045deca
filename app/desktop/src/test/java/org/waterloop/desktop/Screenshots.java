package org.waterloop.desktop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.dialog.StageDialogs;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.ElementId;
import org.waterloop.model.Point;
import org.waterloop.workspace.UserHome;

/** Makes the pictures in {@code docs/images}. Only {@code docs/screenshots} runs it, since its name does not end in Test. */
class Screenshots extends WindowFixture {
    private static final String TOWN = "zuiddorp/ZUIDDORP.PRO";
    private static final Path IMAGES = Path.of(System.getProperty("waterloop.root"), "docs", "images");
    /** The window is at rest when so many looks in a row see the same. */
    private static final int LOOKS = 4;

    /** What of the main window a picture shows. */
    private enum Part {
        ALL,
        MAP_AND_TABS,
        MAP,
        TABS
    }

    @AfterEach
    void restoreTheTheme() {
        Theme.setDark(false);
    }

    @Test
    void welcome() throws IOException {
        resize(1000, 620);
        save("welcome", Part.ALL);
    }

    @Test
    void tutorial() throws IOException {
        resize(1200, 760);
        openCopyOf("tutorial/TUTORIAL.PRO");
        calculate();
        find("A");
        stepTo(8);
        command("Time Series Node");
        giveTabs(0.36);
        save("tutorial-pressure", Part.ALL);

        dialogs.windows = new StageDialogs(stage, new UserHome(folder).errorLog());
        command("Hydraulic Options");
        replaceText("#field-option_pressure_threshold", "20");
        robot.push(KeyCode.ENTER);
        robot.interact(() -> otherWindow().hide());
        use(stage);
        calculate();
        click("#demand-tab");
        save("tutorial-demand", Part.TABS);

        select(ElementId.link("L16"), ElementId.link("L17"), ElementId.link("L18"));
        type("#field-diameter", "150");
        calculate();
        save("tutorial-main", Part.ALL);
    }

    @Test
    void town() throws IOException {
        openCopyOf(TOWN);
        calculate();
        stepTo(8);
        select(ElementId.node("CE071"));
        save("window", Part.ALL);

        giveTabs(0.28);
        click("#dashboard-tab");
        save("dashboard", Part.TABS);

        select(ElementId.node("KELDER"), ElementId.node("OD088"));
        click("#profile-tab");
        resize(1280, 800);
        command("Dark Theme");
        await(() -> window.successor().isPresent());
        window = window.successor().orElseThrow();
        use(window.stage());
        await(() -> text("#status-results").equals("Results are current"));
        giveTabs(0.36);
        save("dark", Part.ALL);
    }

    @Test
    void scenarios() throws IOException {
        openCopyOf(TOWN);
        robot.interact(() -> window.project().activate("second-main"));
        robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.F5);
        await(() -> text("#status-results").equals("Results are current"));
        stepTo(8);
        save("scenarios", Part.MAP_AND_TABS);
    }

    @Test
    void patterns() throws IOException {
        openCopyOf(TOWN);
        command("Demand Patterns");
        await(() -> Window.getWindows().size() > 1);
        Scene scene = onFxThread(() -> otherWindow().getScene());
        save("patterns", scene, () -> scene.getRoot().getLayoutBounds());
    }

    @Test
    void supplySecurity() throws IOException {
        openCopyOf(TOWN);
        command("Supply Security");
        giveTabs(0.42);
        run("security", "14 of");
        save("security-outages", Part.MAP_AND_TABS);

        type("#security-households", "500");
        await(() -> text("#security-verdict").contains("30 of"));
        select(ElementId.link("LLW026"));
        clickSelectedRow("#security-table");
        await(() -> text("#security-trial").contains("LLW026"));
        save("security-failure", Part.MAP_AND_TABS);

        click("#security-leave-link");
        click("#drawing-pipe");
        type("#option-diameter", "150");
        for (String node : List.of("TR077", "OD088")) {
            robot.interact(() -> clickOnMap(node));
        }
        command("Select");
        select();
        run("security", "21 of");
        save("security-second-main", Part.MAP);
    }

    @Test
    void valveSections() throws IOException {
        openCopyOf(TOWN);
        command("Valve Sections");
        giveTabs(0.42);
        run("sections", "238 sections");
        select(ElementId.link("LTR012"));
        showAround("TOREN", 750);
        save("valve-sections", Part.MAP_AND_TABS);
    }

    @Test
    void fireFlow() throws IOException {
        openCopyOf(TOWN);
        command("Fire Flow");
        giveTabs(0.42);
        choose("#fire-where", "All hydrants");
        type("#fire-minimum", "20");
        type("#fire-time", "8:00");
        run("fire", "8 places");
        robot.clickOn(robot.from(robot.lookup("#fire-table").<Node>query())
                .lookup("BRK7")
                .<Node>query());
        await(() -> stage.getScene().lookup("#fire-curve") != null);
        settle(stage.getScene());
        click("#fire-during-box");
        save("fire-flow", Part.MAP_AND_TABS);
    }

    @Test
    void flushing() throws IOException {
        openCopyOf(TOWN);
        select(ElementId.link("BRK3"));
        command("Flush Here");
        await(() -> text("#flushing-verdict").contains("BRK3 gives"));
        giveTabs(0.42);
        type("#flushing-valves", "V263; V272");
        type("#flushing-links", "LZW009");
        select();
        showAround("UIT3", 400);
        save("flushing", Part.MAP_AND_TABS);
    }

    @Test
    void calibration() throws IOException {
        dialogs.file = openCopyOf(TOWN).resolveSibling("synthetic-measurements.csv");
        command("Add Measurement File");
        await(() -> text("#calibration-verdict").startsWith("Over"));
        giveTabs(0.5);
        choose("#calibration-roughness", "By roughness");
        choose("#calibration-demand", "All as one");
        run("calibration", "determined");
        save("calibration", Part.MAP_AND_TABS);
    }

    private void resize(double width, double height) {
        robot.interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
    }

    private Window otherWindow() {
        return Window.getWindows().stream()
                .filter(other -> other instanceof Stage && !other.equals(stage))
                .findFirst()
                .orElseThrow();
    }

    private void use(Stage next) {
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

    private void giveTabs(double share) {
        robot.interact(() -> column().setDividerPositions(1 - share));
    }

    private void stepTo(int hour) {
        while (onFxThread(() -> window.outcome().situation().getValue().time()).toHours() < hour) {
            robot.push(KeyCode.F8);
        }
    }

    private void select(ElementId... elements) {
        robot.interact(() -> window.selection().set(List.of(elements)));
    }

    private void type(String field, String value) {
        replaceText(field, value);
        robot.push(KeyCode.ENTER);
    }

    private <T> void choose(String list, String item) {
        ComboBox<T> box = robot.lookup(list).query();
        robot.interact(() -> box.setValue(box.getItems().stream()
                .filter(each -> box.getConverter().toString(each).equals(item))
                .findFirst()
                .orElseThrow()));
    }

    private void run(String study, String verdict) {
        settle(stage.getScene());
        click("#" + study + "-run");
        await(() -> text("#" + study + "-verdict").contains(verdict));
    }

    private void clickSelectedRow(String table) {
        settle(stage.getScene());
        robot.clickOn(
                robot.lookup(table + " .table-row-cell:selected .table-cell").<Node>query());
    }

    private Point placeOf(String node) {
        return window.project().model().getValue().nodes().get(node).position();
    }

    private void clickOnMap(String node) {
        Viewport view = window.map().camera().viewport().getValue();
        Point place = placeOf(node);
        window.map().tool().getValue().click(window.map().pointer(view.x(place), view.y(place), false));
    }

    private void showAround(String node, double metres) {
        settle(stage.getScene());
        robot.interact(() -> {
            Point place = placeOf(node);
            window.map().camera().show(new Extent(place.x(), place.y(), place.x(), place.y()).grownBy(metres));
        });
    }

    private void save(String name, Part part) throws IOException {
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

    private void save(String name, Scene scene, Callable<javafx.geometry.Bounds> area) throws IOException {
        // No blinking caret, and nothing under the mouse.
        robot.interact(scene.getRoot()::requestFocus);
        robot.moveTo(2500, 1500);
        WritableImage whole = settle(scene);
        javafx.geometry.Bounds bounds = onFxThread(area);
        int width = (int) bounds.getWidth();
        SmallPng.write(
                pixels(whole, (int) bounds.getMinX(), (int) bounds.getMinY(), width, (int) bounds.getHeight()),
                width,
                IMAGES.resolve(name + ".png"));
    }

    /** Waits until no job runs and nothing moves. */
    private WritableImage settle(Scene scene) {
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
