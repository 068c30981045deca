package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.paint.Palette;
import org.waterloop.workspace.UserHome;

/** Opens the window on {@link FirstSettings}, and looks for the effect of each key. */
class StoredSettingsTest extends WindowFixture {
    private final Locale language = Locale.getDefault(Locale.Category.DISPLAY);

    @Override
    @BeforeEach
    void showWindow() throws TimeoutException {
        FirstSettings.writeIn(folder.resolve("home"));
        super.showWindow();
    }

    @AfterEach
    void restoreAppearance() {
        Locale.setDefault(Locale.Category.DISPLAY, language);
        robot.interact(() -> Theme.setDark(false));
    }

    @Test
    void theSettingsOfTheFirstReleaseTakeEffect() throws IOException {
        assertThat(WindowSize.last(new UserHome(folder.resolve("home")).settings()))
                .isEqualTo(new WindowSize(1111, 666, true));
        assertThat(Theme.palette()).isEqualTo(Palette.DARK);
        assertThat(onFxThread(() -> stage.getScene().lookup(".main-toolbar").isManaged()))
                .isFalse();
        assertThat(onFxThread(() -> robot.lookup(node -> node instanceof Labeled label
                                && String.valueOf(label.getText()).contains("EARLIER.PRO"))
                        .queryAll()))
                .isNotEmpty();

        openCopyOf("tutorial/TUTORIAL.PRO");
        assertThat(onFxThread(() -> text("#status-results"))).isEqualTo("Nog niet berekend");
        checkMap();
        checkTools();
        checkEditor();
        checkStudy();
        checkColumns();
    }

    private void checkMap() {
        assertThat(onFxThread(this::legends)).containsExactly("Lengte (m)");
        assertThat(onFxThread(() -> window.map().options().get().nodeLabels())).containsExactly("name");
        robot.push(KeyCode.F5);
        await(() -> text("#status-results").equals("Resultaten zijn actueel"));
        assertThat(onFxThread(this::legends)).containsExactly("Snelheid (m/s)");
    }

    /** The sizes were chosen in another project. */
    private void checkTools() {
        assertThat(onFxThread(() -> List.of(text("#option-node_prefix"), text("#option-link_prefix"))))
                .containsExactly("KN", "LD");
        assertThat(onFxThread(() -> ((ComboBox<?>) stage.getScene().lookup("#option-valve")).getValue()))
                .hasToString("FCV");
    }

    private void checkEditor() {
        List<String> programs = new CopyOnWriteArrayList<>();
        dialogs.typing = form -> {
            programs.add(((TextField) form.lookup("#editor-program")).getText());
            // Without a file the form is refused, so that no editor starts.
            ((ComboBox<?>) form.lookup(".combo-box")).setValue(null);
        };
        command(Messages.get("project.editor"));
        await(() -> !programs.isEmpty());
        assertThat(programs).containsExactly("kate --new");
    }

    private void checkStudy() {
        command(Messages.get("security.title"));
        await(() -> !text("#security-households").isEmpty());
        assertThat(onFxThread(
                        () -> List.of(text("#security-households"), text("#security-share"), text("#security-start"))))
                .containsExactly("500", "60", "6:30");
        assertThat(onFxThread(() -> ((ComboBox<?>) stage.getScene().lookup("#security-period")).getValue()))
                .hasToString("CHOSEN");
        assertThat(onFxThread(() -> ((CheckBox) stage.getScene().lookup("#security-selected")).isSelected()))
                .isTrue();
    }

    private void checkColumns() {
        click("#nodes-tab");
        await(() -> !columnsOf("#nodes-table").isEmpty());
        assertThat(onFxThread(() -> columnsOf("#nodes-table")))
                .contains("x", "pressure")
                .doesNotContain("head");
    }

    private List<String> columnsOf(String query) {
        return stage.getScene().lookup(query) instanceof TableView<?> table
                ? table.getColumns().stream().map(TableColumn::getId).toList()
                : List.of();
    }

    private List<String> legends() {
        return window.map().legends().getValue().values().stream()
                .map(Legend::title)
                .toList();
    }
}
