package org.waterloop.desktop.controls;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.library.RowTable;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.library.ShelfSlots;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;

/** The table of control sets, and beside it the chosen one's name. */
final class SetsView extends HBox {
    /** The consumer shows the controls and rules of a set. */
    SetsView(SetList sets, Consumer<SetList.Row> showMembers) {
        Shelf shelf = sets.shelf();
        RowTable<SetList.Row> table = new RowTable<>("controls-sets", "controls.sets.empty");
        table.ticks("library.on", row -> row.set().active(), row -> sets.toggle(row.set()));
        table.text("library.name", 170, row -> row.set().id());
        table.number("controls.controlCount", 90, row -> Numerals.ofUser().count(row.controls()));
        table.number("controls.ruleCount", 90, row -> Numerals.ofUser().count(row.rules()));
        table.text("library.comment", 260, row -> row.set().remarks().comment());
        table.onChoice(shelf::choose);
        table.onKey("Delete", sets::remove);
        shelf.page().subscribe(page -> table.show(sets.rows(), page.index()));

        Button add = Parts.button("library.add", shelf::add);
        add.setId("controls-sets-add");
        Button remove = Parts.tool("controls.removeSet", MaterialDesignT.TRASH_CAN_OUTLINE, sets::remove);
        VBox details = Widgets.styled(
                new VBox(
                        Editors.row(ShelfSlots.name(shelf)),
                        Editors.row(ShelfSlots.comment(shelf)),
                        Parts.button(
                                "controls.showMembers",
                                () -> showMembers.accept(
                                        table.getSelectionModel().getSelectedItem())),
                        Parts.hint("controls.setHint")),
                "column",
                "side");
        Stream.of(remove, details)
                .forEach(node -> node.disableProperty()
                        .bind(shelf.page().map(page -> page.chosen().isEmpty())));
        getStyleClass().add("editor");
        getChildren().addAll(Parts.wide(Parts.column(1, Parts.row(add, remove), table)), details);
    }
}
