package org.waterloop.desktop.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Image;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.waterloop.desktop.help.Page.Section;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** A page as a column of headings, paragraphs, lists, tables, code and pictures. */
final class Article extends VBox {

    private static final double INDENT = 26;
    private static final double FRAME = 2;

    private final Place place;
    private final Consumer<String> follow;
    private final ObservableValue<Double> room;
    private final Map<String, Region> headings = new HashMap<>();
    private final List<Prose> texts = new ArrayList<>();

    /** The consumer gets the address of a link that is followed. */
    Article(Page page, Consumer<String> follow) {
        this.place = Place.of(page.path());
        this.follow = follow;
        room = prefWidthProperty().map(width -> Math.max(1, width.doubleValue()));
        getStyleClass().add("article");
        setMinWidth(USE_PREF_SIZE);
        setMaxWidth(USE_PREF_SIZE);
        for (Section section : page.sections()) {
            Prose heading = kept(Prose.plain(section.heading(), "level-" + Math.min(section.level(), 3)));
            setMargin(heading, new Insets(section.level() == 1 ? 0 : 14, 0, 0, 0));
            headings.put(section.place().anchor(), heading);
            getChildren().add(heading);
            section.blocks().forEach(block -> getChildren().add(block(block, 0)));
        }
    }

    Optional<Region> heading(String anchor) {
        return Optional.ofNullable(headings.get(anchor));
    }

    /** Gives the texts that have a mark, in reading order. */
    List<Prose> mark(Search search) {
        List<Prose> marked = new ArrayList<>();
        for (Prose text : texts) {
            if (text.mark(search)) {
                marked.add(text);
            }
        }
        return marked;
    }

    private Prose kept(Prose prose) {
        texts.add(prose);
        return prose;
    }

    private Region block(Node block, double indent) {
        if (block instanceof Paragraph) {
            return block.getFirstChild() instanceof Image image && image.getNext() == null
                    ? picture(image, indent)
                    : kept(Prose.of(block, follow));
        }
        if (block instanceof TableBlock table) {
            TableGrid grid = new TableGrid(table, cell -> kept(Prose.of(cell, follow)));
            room.subscribe(width -> grid.fitTo(width - indent));
            return grid;
        }
        if (block instanceof ListBlock list) {
            return list(list, indent);
        }
        return Markdown.code(block).map(this::listing).orElseGet(() -> Widgets.styled(column(block, indent), "aside"));
    }

    private VBox column(Node parent, double indent) {
        VBox column = new VBox(8);
        Markdown.children(parent).forEach(block -> column.getChildren().add(block(block, indent + INDENT)));
        return column;
    }

    private Region list(ListBlock list, double indent) {
        VBox items = new VBox(6);
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : Markdown.children(list)) {
            Label marker = Widgets.label(list instanceof OrderedList ? number++ + "." : "•", "marker");
            marker.setMinWidth(INDENT);
            VBox content = column(item, indent);
            room.subscribe(width -> content.setPrefWidth(width - indent - INDENT));
            items.getChildren().add(new HBox(marker, content));
        }
        return items;
    }

    private Region listing(String code) {
        Hyperlink copy =
                Widgets.iconLink("help-copy", MaterialDesignC.CONTENT_COPY, Messages.get("help.copy"), () -> {});
        FontIcon icon = (FontIcon) copy.getGraphic();
        copy.setOnAction(event -> {
            Prose.copy(code);
            icon.setIconCode(MaterialDesignC.CHECK);
        });
        copy.focusedProperty().subscribe(() -> icon.setIconCode(MaterialDesignC.CONTENT_COPY));
        Prose text = kept(Prose.plain(code, "lines"));
        // Code keeps its lines, and scrolls sideways where they are too long.
        ScrollPane lines = new ScrollPane(Widgets.styled(new StackPane(text), "padded"));
        lines.setFitToHeight(true);
        lines.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        lines.setMinHeight(USE_PREF_SIZE);
        copy.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                lines.setHvalue(Math.max(
                        0, Math.min(1, lines.getHvalue() + (event.getCode() == KeyCode.LEFT ? -0.25 : 0.25))));
                event.consume();
            }
        });
        HBox.setHgrow(lines, Priority.ALWAYS);
        return Widgets.styled(new HBox(lines, copy), "listing");
    }

    private Region picture(Image image, double indent) {
        VBox figure = new VBox(6);
        Manual.file(place.follow(image.getDestination()).path()).ifPresent(file -> {
            ImageView view = new ImageView(file.toExternalForm());
            view.setPreserveRatio(true);
            view.setAccessibleText(Markdown.words(image));
            room.subscribe(width -> view.setFitWidth(
                    Math.min(width - indent - FRAME, view.getImage().getWidth())));
            StackPane frame = Widgets.styled(new StackPane(view), "frame");
            frame.setMaxWidth(USE_PREF_SIZE);
            figure.getChildren().add(frame);
        });
        figure.getChildren().add(kept(Prose.plain(Markdown.words(image), "subtitle")));
        return figure;
    }
}
