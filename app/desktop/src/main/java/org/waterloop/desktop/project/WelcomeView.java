package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.formats.text.Disk;

/** What shows while no project is open: ways to start, the samples, and the recent projects. */
final class WelcomeView extends ScrollPane {
    private static final double CARD = 300;

    private final ProjectFiles files;
    private final Commands commands;

    WelcomeView(ProjectFiles files, Commands commands) {
        this.files = files;
        this.commands = commands;
        Theme.style(this, "welcome");
        HBox cards = Widgets.styled(new HBox(), "cards");
        Stream.of(Sample.values()).map(this::card).forEach(cards.getChildren()::add);
        VBox samples = section("welcome.samples", cards);
        HBox columns = Widgets.styled(new HBox(section("project.recent", recent()), samples), "columns");
        HBox.setHgrow(columns.getChildren().get(0), Priority.ALWAYS);
        VBox page = Widgets.styled(new VBox(heading(), choices(), columns), "page");
        page.setMaxHeight(USE_PREF_SIZE);
        setContent(Widgets.styled(new StackPane(page), "backdrop"));
        setFitToWidth(true);
        setFitToHeight(true);
    }

    private static Node heading() {
        VBox words = new VBox(
                Widgets.label("Waterloop", "headline"), Widgets.label(Messages.get("welcome.purpose"), "purpose"));
        return Widgets.styled(new HBox(picture(Theme.logo(), 64), words), "masthead");
    }

    private Node choices() {
        Button open = Widgets.styled(button("project.open"), "accent");
        open.setId("welcome-open");
        return Widgets.styled(
                new HBox(
                        open,
                        button("project.new"),
                        Widgets.spring(),
                        link("help.tutorial", "welcome.follow", MaterialDesignS.SCHOOL_OUTLINE),
                        link("help.manual", "welcome.read", MaterialDesignB.BOOK_OPEN_OUTLINE)),
                "choices");
    }

    private Button button(String command) {
        Button button = new Button(Messages.get(command));
        button.setOnAction(event -> commands.run(command));
        return button;
    }

    private Node link(String command, String textKey, Ikon icon) {
        Hyperlink link = Widgets.link(Messages.get(textKey), () -> commands.run(command));
        link.setId(textKey.replace('.', '-'));
        link.setGraphic(new FontIcon(icon));
        return link;
    }

    private static VBox section(String titleKey, Node content) {
        VBox.setVgrow(content, Priority.ALWAYS);
        return new VBox(8, Widgets.label(Messages.get(titleKey), "heading"), content);
    }

    private Node card(Sample sample) {
        Label text = Widgets.label(sample.description(), "muted");
        text.setWrapText(true);
        VBox face = new VBox(
                Widgets.styled(new StackPane(picture(Theme.picture("sample-" + sample.id()), CARD)), "plan"),
                Widgets.styled(new VBox(Widgets.label(Messages.get(sample.titleKey()), "name"), text), "words"));
        Button card = tile(face, "card", Messages.get(sample.titleKey()), () -> commands.run(sample.titleKey()));
        card.setId(sample.id() + "-card");
        return card;
    }

    private Node recent() {
        VBox list = Widgets.styled(new VBox(), "recent");
        files.recent().files().subscribe(paths -> {
            list.getChildren().setAll(paths.stream().map(this::line).toList());
            if (paths.isEmpty()) {
                list.getChildren().add(Widgets.label(Messages.get("welcome.noRecent"), "hint"));
            }
        });
        return list;
    }

    private Node line(Path file) {
        Label folder = Widgets.label(String.valueOf(file.getParent()), "muted");
        folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        return tile(new VBox(Widgets.label(Disk.nameOf(file), "name"), folder), "line", file.toString(), () -> {
            if (files.isIdle().get()) {
                files.open(file);
            }
        });
    }

    private static Button tile(Node face, String styleClass, String name, Runnable action) {
        Button tile = new Button("", face);
        tile.getStyleClass().setAll(styleClass);
        tile.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        tile.setAccessibleText(name);
        tile.setOnAction(event -> action.run());
        return tile;
    }

    private static ImageView picture(Image image, double width) {
        ImageView view = new ImageView(image);
        view.setFitWidth(width);
        view.setPreserveRatio(true);
        return view;
    }
}
