package org.waterloop.desktop.help;

import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** The version, and the ways to the licences. */
final class AboutView extends HBox {
    AboutView(Consumer<Place> open) {
        super(18);
        ImageView logo = new ImageView(Theme.logo());
        logo.setFitWidth(64);
        logo.setFitHeight(64);
        String version = Objects.requireNonNullElse(AboutView.class.getPackage().getImplementationVersion(), "");
        String platform = "Java " + Runtime.version() + " · JavaFX " + System.getProperty("javafx.version");
        getChildren()
                .addAll(
                        logo,
                        new VBox(
                                8,
                                Widgets.label("Waterloop " + version, "heading"),
                                new Label(Messages.get("help.purpose")),
                                link("help.licence", HelpFeature.LICENCE, open),
                                link("help.libraries", HelpFeature.LIBRARIES, open),
                                Widgets.label(platform, "muted")));
    }

    private static Hyperlink link(String key, Place place, Consumer<Place> open) {
        Hyperlink link = Widgets.link(Messages.get(key), () -> open.accept(place));
        link.setId(key.replace('.', '-'));
        return link;
    }
}
