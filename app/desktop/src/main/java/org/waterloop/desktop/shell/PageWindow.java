package org.waterloop.desktop.shell;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.Theme;

/** A page with its tools in a window of its own, where the keys of the main window work too. */
final class PageWindow extends Stage {
    /** Fits beside the main window on a screen 1280 wide. */
    static final double LEAST_WIDTH = 380;

    private final BorderPane root = new BorderPane();
    private final TabStrip strip = new TabStrip();

    PageWindow(BottomTab page, Window owner, Commands commands) {
        strip.setLinks(new CommandControls(commands), List.of());
        strip.showTools(page.tools());
        root.setId(page.id() + "-window");
        root.setTop(strip);
        root.setCenter(page.content());
        Theme.dress(root);
        Theme.style(root, "shell");
        Scene scene = new Scene(root, 960, 560);
        // A pop-up takes its styles from the scene.
        scene.getStylesheets().setAll(root.getStylesheets());
        for (Command command : commands.all()) {
            command.shortcut()
                    .ifPresent(keys -> scene.getAccelerators().put(keys, () -> {
                        PendingInput.commitIn(scene);
                        commands.run(command);
                    }));
        }
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+W"), this::close);
        setOnCloseRequest(event -> PendingInput.commitIn(scene));
        initOwner(owner);
        titleProperty().bind(page.title());
        getIcons().setAll(Theme.logo());
        setMinWidth(LEAST_WIDTH);
        setMinHeight(200);
        setScene(scene);
    }

    /** Lets go of the page, so that it can be shown elsewhere. */
    void release() {
        titleProperty().unbind();
        strip.showTools(List.of());
        root.setCenter(null);
    }
}
