package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.library.Parts;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Curve;
import org.waterloop.model.ElementId;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

class LibraryWindowsTest extends WindowFixture {
    private Model model() {
        return window.project().model().getValue();
    }

    private void open(String command, String windowId) throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        robot.push(KeyCode.CONTROL, KeyCode.K).write(command, 0).push(KeyCode.ENTER);
        await(() -> robot.lookup(windowId).tryQuery().isPresent());
        robot.targetWindow(robot.lookup(windowId).<Node>query());
    }

    private String shown(String query) {
        Node node = robot.lookup(query).query();
        return node instanceof Labeled label ? label.getText() : ((TextInputControl) node).getText();
    }

    private void clickCell(String text) {
        await(() -> robot.lookup(".grid").lookup(text).tryQuery().isPresent());
        robot.clickOn(robot.lookup(".grid").lookup(text).<Node>query());
    }

    private void typeWithinOneFrame(String text) {
        robot.interact(() -> text.chars()
                .forEach(sign -> robot.targetWindow()
                        .getScene()
                        .getFocusOwner()
                        .fireEvent(new KeyEvent(
                                KeyEvent.KEY_TYPED,
                                Character.toString(sign),
                                "",
                                KeyCode.UNDEFINED,
                                false,
                                false,
                                false,
                                false))));
    }

    @Test
    void aPatternIsTypedInPastedInAndUndoneFromItsOwnWindow() throws IOException {
        open("Demand Patterns", "#patterns-demand-window");
        Callable<List<Double>> start =
                () -> model().all(Table.PATTERNS).get("1").factors().subList(0, 4);

        clickCell("0.27");
        typeWithinOneFrame("0.9");
        robot.push(KeyCode.ENTER);
        robot.interact(() -> Parts.copy("0,1\t0,2"));
        robot.push(KeyCode.CONTROL, KeyCode.V);
        await(() -> start.call().equals(List.of(0.42, 0.9, 0.1, 0.2)));

        robot.push(KeyCode.CONTROL, KeyCode.Z);
        await(() -> start.call().equals(List.of(0.42, 0.9, 0.22, 0.21)));
        clickCell("0.22");
        click("#library-select");
        await(() -> window.selection().elements().getValue().size() > 1);
    }

    @Test
    void aCurveRefusesABadValueAndFlagsAWrongOrder() throws IOException {
        open("Curves", "#curves-edit-window");

        clickCell("150");
        robot.write("-1", 0).push(KeyCode.ENTER);
        await(() -> shown("#library-refusal").equals("Row 4: flow must be at least 0, not -1"));
        robot.push(KeyCode.CONTROL, KeyCode.A).write("60", 0).push(KeyCode.ENTER);

        await(() -> shown("#library-flaw").contains("rising order"));
        click("#library-history-undo");
        await(() -> shown("#library-flaw").isEmpty());
    }

    @Test
    void aControlIsCheckedAsItIsTypedAndMendedInTheBuilder() throws IOException {
        open("Controls", "#controls-edit-window");

        click("#controls-control-add");
        replaceText("#controls-control-text", "LINK PMP CLOSED AT TIME 3");
        robot.push(KeyCode.ENTER);
        await(() -> shown("#controls-control-errors").equals("Link PMP does not exist"));
        assertThat(onFxThread(() -> model().controls())).hasSize(2);

        replaceText("#builder-0-links", "POMP");
        await(() -> robot.lookup(".auto-complete-popup").tryQuery().isEmpty());
        click("#controls-control-text");
        await(() -> shown("#controls-control-text").equals("LINK POMP CLOSED AT TIME 3:00"));
        click("#controls-control-apply");
        await(() -> model().controls().size() == 3);
        click(".place");
        await(() -> window.selection().lead().equals(Optional.of(ElementId.link("POMP"))));
    }

    @Test
    void pastedContourLinesReachTheModelAndCanBeRemoved() throws IOException {
        open("Contour…", "#contour-edit-window");
        List<List<Point>> before = onFxThread(() -> model().drawing().lines());

        robot.interact(() -> Parts.copy("11\t12\n13\t14"));
        click("#contour-paste");
        clickCell("14");
        robot.write("15", 0).push(KeyCode.ENTER);
        await(() -> model().drawing().lines().contains(List.of(new Point(11, 12), new Point(13, 15))));

        click("#library-remove");
        await(() -> model().drawing().lines().equals(before));
    }

    @Test
    void typedControlsAreAskedAboutOnClosingAndAppliedToTheModelAsItIsThen() throws IOException {
        open("Controls", "#controls-edit-window");
        for (String text : List.of("LINK PMP OPEN AT TIME 4", "LINK POMP CLOSED AT TIME 3")) {
            click("#controls-control-add");
            replaceText("#controls-control-text", text);
        }
        robot.push(KeyCode.CONTROL, KeyCode.W);
        Runnable close = () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));

        robot.interact(close);
        assertThat(dialogs.questions).singleElement().asString().contains("LINK PMP OPEN", "LINK POMP CLOSED");

        robot.interact(() -> window.project().apply("Clear", new Edit.SetControls(List.of())));
        dialogs.answer = "Apply";
        robot.interact(close);
        await(() -> shown("#controls-control-errors").equals("Link PMP does not exist"));
        assertThat(onFxThread(() -> model().controls()))
                .map(Control::action)
                .containsExactly(new Action.SetStatus("POMP", LinkStatus.CLOSED));

        robot.interact(window.project()::undo).interact(window.project()::undo);
        dialogs.answer = "Discard Text";
        robot.interact(close);
        await(() -> !stage.isShowing());
    }

    @Test
    void theFormsThatTheArrowKeysPassDoNotChangeACurve() throws IOException {
        open("Curves", "#curves-edit-window");
        Model before = onFxThread(this::model);
        ComboBox<?> forms = robot.lookup("#curves-form").query();

        robot.interact(forms::requestFocus);
        robot.type(KeyCode.DOWN, 2).push(KeyCode.ESCAPE);
        await(() -> !forms.isShowing() && forms.getSelectionModel().getSelectedIndex() == 0);
        assertThat(onFxThread(this::model)).isEqualTo(before);

        robot.type(KeyCode.DOWN, 4).push(KeyCode.ENTER);
        await(() -> model().all(Table.PUMP_CURVES).get(0).shape() instanceof Curve.Formula);
        click("#library-history-undo");
        await(() -> model().equals(before));
    }
}
