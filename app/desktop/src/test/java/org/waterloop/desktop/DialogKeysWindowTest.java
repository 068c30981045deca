package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.dialog.StageDialogs;
import org.waterloop.workspace.UserHome;

class DialogKeysWindowTest extends WindowFixture {
    @Test
    void aFormThatIsReadyStartsAtItsAction() {
        Dialogs real = new StageDialogs(stage, new UserHome(folder).errorLog());
        VBox form = new VBox(new TextField("PLAN.PRO"));
        form.getStyleClass().add(Dialogs.READY_FORM);
        CompletableFuture<Boolean> accepted = new CompletableFuture<>();
        Platform.runLater(() -> accepted.complete(
                real.fillIn("Form", () -> form, new SimpleStringProperty("Go"), new SimpleBooleanProperty(true))));
        await(() -> form.getScene() != null && form.getScene().getWindow().isShowing());

        robot.interact(() -> ((Button) form.getScene().getFocusOwner()).fire());

        await(accepted::isDone);
        assertThat(accepted.join()).isTrue();
    }

    @Test
    void aFormStartsInItsFirstUsableControlAndAListPassesOnEnterAndEscape() {
        assertThat(answerTo(KeyCode.ENTER, new ListView<>())).isTrue();
        assertThat(answerTo(KeyCode.ESCAPE, new ListView<>())).isFalse();
    }

    @Test
    void aClosedMenuButtonPassesOnEscape() {
        assertThat(answerTo(KeyCode.ESCAPE, new MenuButton("Pressure"))).isFalse();
    }

    private boolean answerTo(KeyCode key, Control control) {
        Dialogs real = new StageDialogs(stage, new UserHome(folder).errorLog());
        TextField disabled = new TextField();
        disabled.setDisable(true);
        VBox form = new VBox(new Label("Notes"), disabled, control, new Spinner<Integer>(1, 9, 1));
        CompletableFuture<Boolean> accepted = new CompletableFuture<>();
        Platform.runLater(() -> accepted.complete(
                real.fillIn("Form", () -> form, new SimpleStringProperty("Go"), new SimpleBooleanProperty(true))));
        await(() ->
                control.getScene() != null && control.equals(control.getScene().getFocusOwner()));

        robot.interact(
                () -> control.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false)));
        await(accepted::isDone);
        return accepted.join();
    }
}
