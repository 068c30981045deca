package org.waterloop.desktop.tables;

import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** The filter of a table, with how many rows pass it or why it cannot be understood. */
final class FilterBox extends HBox {
    FilterBox(SnapshotTable table) {
        TextField box = Widgets.styled(new TextField(), "filter");
        box.setId("filter");
        box.setPromptText(Messages.get("tables.filterPrompt." + table.table().key()));
        box.setTooltip(new Tooltip(Messages.get("tables.filterHelp")));
        box.textProperty().bindBidirectional(table.filter());
        Label count = Widgets.label(
                table.rows()
                        .map(rows -> rows.size() == table.size()
                                ? ""
                                : Messages.get("tables.count", rows.size(), table.size())),
                "muted");
        table.filterRefusal()
                .subscribe(
                        reason -> box.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), !reason.isEmpty()));
        setAlignment(Pos.CENTER_RIGHT);
        setSpacing(8);
        getChildren().addAll(Widgets.label(table.filterRefusal(), "refusal"), count, box);
    }
}
