package org.waterloop.desktop.query;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextArea;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.Model;
import org.waterloop.model.Units;
import org.waterloop.workspace.query.Query;
import org.waterloop.workspace.query.QueryColumn;
import org.waterloop.workspace.query.QueryTable;

/** The tables with their columns and units. A double click or Enter puts a name in the editor. */
final class TablesView extends TreeView<String> {
    TablesView(ObservableValue<Model> model, TextArea editor) {
        super(new TreeItem<>());
        setShowRoot(false);
        model.map(now -> now.options()).subscribe(options -> fill(Units.of(options)));
        Runnable insert =
                () -> Optional.ofNullable(getSelectionModel().getSelectedItem()).ifPresent(item -> {
                    editor.replaceSelection(item.getValue().split(" ", 2)[0]);
                    editor.requestFocus();
                });
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2
                    && getSelectionModel().getSelectedItems().stream().allMatch(TreeItem::isLeaf)) {
                insert.run();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                insert.run();
            }
        });
    }

    private void fill(Units units) {
        getRoot().getChildren().clear();
        for (QueryTable table : QueryTable.all()) {
            TreeItem<String> item = new TreeItem<>(table.name());
            for (QueryColumn column : table.columns()) {
                String meaning = column.label().isEmpty() ? "" : " – " + Terms.of(column.label());
                item.getChildren().add(new TreeItem<>(Shown.heading(column, units) + meaning));
            }
            getRoot().getChildren().add(item);
        }
        getRoot().getChildren().add(new TreeItem<>(Query.TIME + " – " + Messages.get("query.timeMeans")));
        getRoot().getChildren().add(new TreeItem<>(Query.ELEMENT + " – " + Messages.get("query.elementMeans")));
    }
}
