package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Tank;
import org.waterloop.model.field.DemandFields;
import org.waterloop.simulation.Simulation;

class DrawingWindowTest extends WindowFixture {
    @Test
    void aLoopedNetworkWithAPumpAndATowerIsDrawnCalculatedAndSaved() {
        newProject("VILLAGE.PRO");
        Viewport view = view();

        click("#drawing-fixedHead");
        clickAt(200, 300);
        enter("N1", "fixed_head", "2");
        click("#drawing-tank");
        clickAt(1400, 700);
        click("#drawing-pump");
        clickAt(200, 300);
        clickAt(400, 300);
        click("#drawing-pipe");
        replaceText("#option-diameter", "200");
        clickAt(400, 300);
        clickAt(1000, 300);
        clickAt(1000, 700);
        clickAt(400, 700);
        clickAt(400, 300);
        clickAt(1000, 500);
        clickAt(1400, 700);
        robot.push(KeyCode.ESCAPE);
        clickAt(400, 700);
        enter("N6", DemandFields.of(0).average().key(), "20");
        calculate();
        click("#project-save");
        await(() -> text("#status-edits").equals("No unsaved edits"));

        Model saved = Formats.read(dialogs.file).orThrow();
        assertThat(view()).isEqualTo(view);
        assertThat(saved.nodes()).hasSize(7);
        assertThat(saved.links()).as("one loop: as many links as nodes").hasSize(7);
        assertThat(saved.nodes().get("N2")).isInstanceOf(Tank.class);
        assertThat(saved.links().get("L1")).isInstanceOf(Pump.class);
        assertThat(((Pipe) saved.links().get("L2")).length()).isCloseTo(600, within(6.0));
        assertThat(((Pipe) saved.links().get("L2")).diameter()).isCloseTo(0.2, within(1e-9));
        // The tower stands at 33 m, and 20 m³/h loses only centimetres in these pipes.
        assertThat(Simulation.of(saved).run().node("N6").at(Duration.ZERO).pressure())
                .isCloseTo(33, within(0.5));
        assertThat(dialogs.told).isEmpty();
    }

    @Test
    void aPipeIsDrawnAndItsNodeEditedByKeyboardAlone() {
        newProject("keys.inp");
        robot.push(KeyCode.CONTROL, KeyCode.K).write("Add Pipes", 0).push(KeyCode.ENTER);
        await(() -> "map".equals(stage.getScene().getFocusOwner().getId()));
        robot.push(KeyCode.SPACE)
                .push(KeyCode.RIGHT)
                .push(KeyCode.SHIFT, KeyCode.RIGHT)
                .push(KeyCode.SPACE);
        await(() -> model().links().size() == 1
                && robot.lookup("#drawing-sight").<Node>query().isVisible());
        assertThat(((Pipe) onFxThread(this::model).links().get("L1")).length())
                .as("a step of 60 points and one of 5")
                .isCloseTo(65 / view().scale(), within(1.5));

        robot.push(KeyCode.ESCAPE).push(KeyCode.ESCAPE).push(KeyCode.SPACE).push(KeyCode.F2);
        robot.write("7", 0).push(KeyCode.ENTER).write("8", 0).push(KeyCode.ESCAPE);
        await(() ->
                text("#field-elevation").equals("7") && stage.getScene().getFocusOwner() instanceof TextInputControl);
        robot.push(KeyCode.ESCAPE);
        await(() -> "map".equals(stage.getScene().getFocusOwner().getId()));
        assertThat(onFxThread(this::model).nodes().get("N2").elevation()).isEqualTo(7);
    }

    @Test
    void theSelectToolMovesAndTheMenuAndDeleteKeyChangeWhatIsSelected() {
        newProject("street.inp");
        click("#drawing-pipe");
        clickAt(400, 300);
        clickAt(1000, 300);
        robot.push(KeyCode.ESCAPE).push(KeyCode.ESCAPE);

        clickAt(1000, 300);
        robot.drag(onScreen(1000, 300)).dropTo(onScreen(1200, 300));
        await(() -> Math.abs(((Pipe) model().links().get("L1")).length() - 800) < 6);

        askForMenu(onScreen(600, 300));
        click("Split Here");
        await(() -> model().links().size() == 2);

        robot.push(KeyCode.CONTROL, KeyCode.A).push(KeyCode.DELETE);
        await(() -> text("#drawing-news").equals("Removed 3 nodes, 2 links."));
        assertThat(onFxThread(this::model).nodes()).isEmpty();
    }

    private void newProject(String name) {
        dialogs.file = folder.resolve(name);
        click("#project-new");
        await(() -> {
            layOut();
            return window.project().isEditable().get();
        });
    }

    private void enter(String element, String field, String value) {
        await(() -> text("#element-name").equals(element));
        replaceText("#field-" + field, value);
        robot.push(KeyCode.ENTER);
    }

    /** The headless toolkit does not turn a right-click into a request for a menu. */
    private void askForMenu(Point2D screen) {
        robot.interact(() -> {
            Node map = stage.getScene().lookup("#map");
            Point2D scene = map.localToScene(map.screenToLocal(screen));
            map.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    scene.getX(),
                    scene.getY(),
                    screen.getX(),
                    screen.getY(),
                    false,
                    null));
        });
    }

    private void clickAt(double east, double north) {
        robot.clickOn(onScreen(east, north));
    }

    private Point2D onScreen(double east, double north) {
        Viewport view = view();
        Point place = new Point(east, north);
        return onFxThread(() -> stage.getScene().lookup("#map").localToScreen(view.x(place), view.y(place)));
    }

    private Viewport view() {
        return onFxThread(() -> window.map().camera().viewport().getValue());
    }

    private Model model() {
        return window.project().model().getValue();
    }
}
