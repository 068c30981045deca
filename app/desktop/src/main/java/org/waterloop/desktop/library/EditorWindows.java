package org.waterloop.desktop.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** Gives editors a command under Edit and a window of their own, beside which the main window stays in use. */
public final class EditorWindows {
    private static final List<KeyCombination> SHARED_KEYS = Stream.of("Shortcut+Z", "Shortcut+Y", "Shortcut+S", "F5")
            .map(KeyCombination::keyCombination)
            .toList();

    private final Commands commands;
    private final Stage owner;
    private final OpenProject project;
    private final List<Editor> editors = new ArrayList<>();
    private final Map<String, Opened> opened = new HashMap<>();
    private final List<BooleanProperty> inUse = new ArrayList<>();

    private record Editor(String key, Predicate<Subject> shows, Content content) {}

    private record Opened(Stage stage, Desk desk) {}

    /** The editors of a project go with it. */
    public EditorWindows(Commands commands, Stage owner, OpenProject project) {
        this.commands = commands;
        this.owner = owner;
        this.project = project;
        project.onSwitch(() -> {
            inUse.forEach(flag -> flag.set(false));
            opened.values().forEach(window -> window.stage().close());
            inUse.clear();
            opened.clear();
        });
    }

    /** Makes the content of a window when it is first opened. */
    @FunctionalInterface
    public interface Content {
        Region create(Desk desk, ObservableValue<Boolean> showing);
    }

    /** The key names the command and, without its dots, the window. */
    public void add(String key, int menuPlace, Content content) {
        add(key, menuPlace, subject -> false, content);
    }

    /** For an editor that can also be opened at a subject, which it then hears of through its desk. */
    public void add(String key, int menuPlace, Predicate<Subject> shows, Content content) {
        Editor editor = new Editor(key, shows, content);
        editors.add(editor);
        commands.add(new Command(key, MainMenu.EDIT, menuPlace, () -> show(editor)).enabledWhen(project.isOpen()));
    }

    public void open(Subject subject) {
        editors.stream()
                .filter(editor -> editor.shows().test(subject))
                .findFirst()
                .ifPresent(editor -> show(editor).reveal(subject));
    }

    private Desk show(Editor editor) {
        Opened window = opened.computeIfAbsent(editor.key(), key -> create(key, editor.content()));
        window.stage().show();
        window.stage().toFront();
        window.stage().requestFocus();
        return window.desk();
    }

    private Opened create(String key, Content content) {
        BooleanProperty showing = new SimpleBooleanProperty(true);
        inUse.add(showing);
        Desk desk = new Desk(project, showing);
        Stage stage = new Stage();
        Region view = content.create(desk, showing);
        BorderPane root = new BorderPane(view);
        Scene scene = new Scene(root);
        root.setId(key.replace('.', '-') + "-window");
        root.setBottom(footer(desk, stage));
        Theme.dress(root);
        Theme.style(root, "library");
        // A pop-up takes its styles from the scene.
        scene.getStylesheets().setAll(root.getStylesheets());
        for (Command command : commands.all()) {
            command.shortcut()
                    .filter(SHARED_KEYS::contains)
                    .ifPresent(keys -> scene.getAccelerators().put(keys, () -> run(command, scene)));
        }
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+W"), stage::close);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !hasUseForEscape(scene.getFocusOwner())) {
                stage.close();
            }
        });
        stage.initOwner(owner);
        stage.setTitle(Messages.get(key).replace("…", ""));
        stage.getIcons().setAll(Theme.logo());
        stage.setScene(scene);
        stage.setMinWidth(520);
        stage.setMinHeight(420);
        stage.setOnShowing(event -> showing.set(true));
        stage.setOnHiding(event -> {
            if (showing.get()) {
                PendingInput.commitIn(scene);
            }
            showing.set(false);
        });
        return new Opened(stage, desk);
    }

    private static boolean hasUseForEscape(@Nullable Node focused) {
        return focused instanceof TextInputControl
                || (focused instanceof ComboBoxBase<?> box && box.isShowing())
                || (focused instanceof MenuButton menu && menu.isShowing());
    }

    private void run(Command command, Scene scene) {
        PendingInput.commitIn(scene);
        commands.run(command);
    }

    private Region footer(Desk desk, Stage stage) {
        Label refusal = Parts.note(desk.refusal(), "refusal");
        refusal.setId("library-refusal");
        HBox footer = Widgets.styled(new HBox(refusal, Widgets.spring()), "footer");
        for (Command command : commands.all()) {
            if (command.id().startsWith("history-") && command.tool().isPresent()) {
                Button button = Parts.tool(
                        "library-" + command.id(), command.tool().get().icon(), command.title());
                button.setOnAction(event -> run(command, stage.getScene()));
                button.disableProperty().bind(command.enabled().map(enabled -> !enabled));
                footer.getChildren().add(button);
            }
        }
        footer.getChildren().add(Parts.button("library.close", stage::close));
        return footer;
    }
}
