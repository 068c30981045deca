package org.waterloop.desktop.tables;

import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Lettering;

/** The filter of a table, and a line for below the table: how many rows pass, or why it cannot be understood. */
final class FilterBox extends HBox {
    private final Node remarks;
    private final TextField box = Widgets.styled(new TextField(), "filter");

    FilterBox(Adjustable table, String prompt, ObservableValue<String> count) {
        box.setId("filter");
        // An example that is cut off would mislead.
        box.promptTextProperty()
                .bind(box.widthProperty()
                        .map(width -> width.doubleValue() >= 1.05 * Lettering.BODY.width(prompt) + 20
                                ? prompt
                                : Messages.get("tables.filter")));
        box.setAccessibleText(Messages.get("tables.filter"));
        box.setTooltip(new Tooltip(Messages.get("tables.filterHelp")));
        box.textProperty().bindBidirectional(table.filter());
        box.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE && !box.getText().isEmpty()) {
                box.clear();
                event.consume();
            }
        });
        table.filterRefusal()
                .subscribe(
                        reason -> box.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), !reason.isEmpty()));
        Label passing = Editors.remark(count, "muted");
        passing.setId("filter-count");
        remarks = Widgets.styled(new HBox(passing, Editors.remark(table.filterRefusal(), "refusal")), "filter-remarks");
        setAlignment(Pos.CENTER_RIGHT);
        getChildren().add(box);
    }

    /** They have no room beside the box, which would also move while the user types in it. */
    Node remarks() {
        return remarks;
    }

    /** Empty while all rows pass. */
    static String count(int passing, int all) {
        return passing == all
                ? ""
                : Messages.get(
                        "tables.count",
                        Numerals.ofUser().count(passing),
                        Numerals.ofUser().count(all));
    }

    void startTyping() {
        box.requestFocus();
        box.selectAll();
    }
}
