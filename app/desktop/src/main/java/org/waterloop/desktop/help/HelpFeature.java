package org.waterloop.desktop.help;

import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** About Waterloop. */
public final class HelpFeature {
    private HelpFeature() {}

    public static void install(Commands commands, Dialogs dialogs) {
        commands.add(
                new Command("help.about", MainMenu.HELP, 900, () -> dialogs.show(Messages.get("help.about"), about())));
    }

    private static Node about() {
        ImageView logo = new ImageView(Theme.logo());
        logo.setFitWidth(64);
        logo.setFitHeight(64);
        String version =
                Objects.requireNonNullElse(HelpFeature.class.getPackage().getImplementationVersion(), "");
        return new HBox(
                18,
                logo,
                new VBox(
                        8,
                        Widgets.label("Waterloop " + version, "heading"),
                        new Label(Messages.get("help.purpose")),
                        Widgets.label(Messages.get("help.licence"), "muted"),
                        Widgets.label(
                                "Java " + Runtime.version() + " · JavaFX " + System.getProperty("javafx.version"),
                                "muted")));
    }
}
