package org.waterloop.desktop.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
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
    private final Map<String, Stage> stages = new HashMap<>();
    private final List<BooleanProperty> inUse = new ArrayList<>();

    /** The editors of a project go with it. */
    public EditorWindows(Commands commands, Stage owner, OpenProject project) {
        this.commands = commands;
        this.owner = owner;
        this.project = project;
        project.onSwitch(() -> {
            inUse.forEach(flag -> flag.set(false));
            stages.values().forEach(Stage::close);
            inUse.clear();
            stages.clear();
        });
    }

    /** Makes the content of a window when it is first opened. */
    @FunctionalInterface
    public interface Content {
        Region create(Desk desk, ObservableValue<Boolean> showing);
    }

    /** The key names the command and, without its dots, the window. */
    public void add(String key, int menuPlace, Content content) {
        commands.add(new Command(key, MainMenu.EDIT, menuPlace, () -> {
                    Stage stage = stages.computeIfAbsent(key, unused -> create(key, content));
                    stage.show();
                    stage.toFront();
                    stage.requestFocus();
                })
                .enabledWhen(project.isOpen()));
    }

    private Stage create(String key, Content content) {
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
        return stage;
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
