package org.waterloop.desktop.viewer;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.printable.Printable;

/** Numbered lines of text. Only those in view are laid out, so a file may be long. */
public final class TextView extends ListView<String> {
    private static final int LINES_ABOVE = 8;

    /** Laying out a longer line would hold up the window. */
    private static final int LONGEST_LINE = 2000;

    public TextView(String title, List<String> lines) {
        Theme.style(this, "viewer");
        setId("viewer");
        setItems(FXCollections.observableList(lines));
        setFixedCellSize(20);
        Offer.register(this, () -> new Printable.Text(title, "", lines));
        setCellFactory(list -> new LineCell());
    }

    /** Marks a line, counted from 1, and brings it into view. */
    public TextView at(int line) {
        getSelectionModel().select(line - 1);
        scrollTo(Math.max(0, line - 1 - LINES_ABOVE));
        return this;
    }

    private static final class LineCell extends ListCell<String> {
        @Override
        protected void updateItem(@Nullable String line, boolean empty) {
            super.updateItem(line, empty);
            setText(line == null || line.length() <= LONGEST_LINE ? line : line.substring(0, LONGEST_LINE) + " …");
            setGraphic(line == null ? null : Widgets.label(String.valueOf(getIndex() + 1), "line-number"));
        }
    }
}
