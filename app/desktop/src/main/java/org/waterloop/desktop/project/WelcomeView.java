package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.formats.text.Disk;

/** What to do when no project is open. */
final class WelcomeView extends VBox {
    WelcomeView(ProjectFiles files) {
        Theme.style(this, "welcome");
        ImageView logo = new ImageView(Theme.logo());
        logo.setFitWidth(72);
        logo.setFitHeight(72);
        Button open = Widgets.styled(button("project.open", files::chooseAndOpen), "accent");
        open.setId("welcome-open");
        HBox choices = Widgets.styled(new HBox(open, button("project.new", files::chooseAndCreate)), "choices");
        VBox recent = Widgets.styled(new VBox(), "recent");
        ObservableValue<List<Path>> known = files.recent().files();
        known.subscribe(paths -> {
            recent.getChildren().setAll(Widgets.label(Messages.get("project.recent"), "caption"));
            paths.forEach(path -> recent.getChildren().add(line(path, files)));
        });
        choices.disableProperty().bind(files.isIdle().not());
        recent.disableProperty().bind(choices.disableProperty());
        getChildren()
                .addAll(
                        logo,
                        Widgets.label(Messages.get("project.welcome"), "headline"),
                        Widgets.label(
                                Messages.get("project.welcomeText") + " " + Messages.get("project.dropHint"), "muted"),
                        choices,
                        Widgets.shownWhen(recent, known.map(paths -> !paths.isEmpty())),
                        Widgets.shownWhen(
                                Widgets.label(Messages.get("project.welcomeHint"), "muted"), known.map(List::isEmpty)));
    }

    private static Button button(String key, Runnable action) {
        Button button = new Button(Messages.get(key));
        button.setOnAction(event -> action.run());
        return button;
    }

    private static HBox line(Path file, ProjectFiles files) {
        Hyperlink link = Widgets.link(Disk.nameOf(file), () -> files.open(file));
        link.setMnemonicParsing(false);
        Label folder = Widgets.label(String.valueOf(file.getParent()), "muted");
        folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        return Widgets.styled(new HBox(link, Widgets.spring(), folder), "line");
    }
}
