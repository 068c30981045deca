package org.waterloop.desktop.networks;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Problem;

/** What an import, an export or a new project will hold, and all that was renamed, converted or left out on the way. */
public final class ReviewView extends VBox {
    /** A few lines on the whole, and the list. */
    public record Content(String summary, List<Problem> notes) {}

    ReviewView(ObservableValue<Content> content, List<Node> choices) {
        this(content, choices, Messages.get("networks.noNotes"));
    }

    /** The last text stands in for an empty list. */
    public ReviewView(ObservableValue<Content> content, List<Node> choices, String noNotes) {
        super(10);
        setMinWidth(700);
        setPrefWidth(700);
        ListView<String> notes = new ListView<>();
        notes.setId("networks-notes");
        notes.setPrefHeight(280);
        notes.setCellFactory(list -> new WrappingCell());
        notes.setPlaceholder(Widgets.label(noNotes, "muted"));
        content.subscribe(now ->
                notes.getItems().setAll(now.notes().stream().map(Terms::line).toList()));
        VBox.setVgrow(notes, Priority.ALWAYS);
        getChildren().add(Editors.remark(content.map(Content::summary), "summary"));
        getChildren().addAll(choices);
        getChildren().add(notes);
    }

    private static final class WrappingCell extends ListCell<String> {
        WrappingCell() {
            setPrefWidth(0);
            setWrapText(true);
            setStyle("-fx-cell-size: -1; -fx-padding: 4px 8px;");
            textProperty().bind(itemProperty());
        }
    }
}
