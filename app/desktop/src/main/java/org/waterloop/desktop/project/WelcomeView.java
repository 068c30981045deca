package org.waterloop.desktop.project;

import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Button;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** What to do when no project is open. */
final class WelcomeView extends VBox {
    WelcomeView(Runnable open, BooleanExpression idle) {
        Theme.style(this, "welcome");
        ImageView logo = new ImageView(Theme.logo());
        logo.setFitWidth(72);
        logo.setFitHeight(72);
        Button button = Widgets.styled(new Button(Messages.get("project.open")), "accent");
        button.setId("welcome-open");
        button.setOnAction(event -> open.run());
        button.disableProperty().bind(idle.not());
        getChildren()
                .addAll(
                        logo,
                        Widgets.label(Messages.get("project.welcome"), "headline"),
                        Widgets.label(Messages.get("project.welcomeText"), "muted"),
                        button,
                        Widgets.label(Messages.get("project.welcomeHint"), "muted"));
    }
}
