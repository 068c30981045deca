package org.waterloop.desktop.query;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.runs.NameForm;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.workspace.query.SavedQuery;

/** Finds, asks, saves and deletes queries. */
final class SavedView extends VBox {
    SavedView(QueryModel model, SavedQueries queries, Dialogs dialogs) {
        TextField search = new TextField();
        search.setId("query-search");
        search.setPromptText(Messages.get("query.search"));
        ListView<SavedQuery> list = new ListView<>();
        list.setId("query-saved-list");
        list.setCellFactory(TextFieldListCell.forListView(Widgets.converter(SavedQuery::name)));
        list.setPlaceholder(Widgets.label(Messages.get("query.noMatch"), "muted"));
        setVgrow(list, Priority.ALWAYS);
        Runnable fill = () -> list.getItems().setAll(queries.matching(search.getText()));
        search.textProperty().subscribe(fill);
        queries.own().subscribe(now -> fill.run());
        ObservableValue<SavedQuery> chosen = list.getSelectionModel().selectedItemProperty();
        Label description = Widgets.label(chosen.map(SavedQuery::description).orElse(""), "muted");
        description.setWrapText(true);
        description.setMinHeight(USE_PREF_SIZE);
        Runnable use = () -> Optional.ofNullable(chosen.getValue()).ifPresent(query -> {
            model.sql.set(query.sql());
            model.ask();
        });
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                use.run();
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                use.run();
            }
        });
        Hyperlink open = Widgets.link(Messages.get("query.use"), use);
        open.setId("query-use");
        open.disableProperty().bind(chosen.map(query -> false).orElse(true));
        // The text goes to the editor, so that a slip of the mouse loses nothing.
        Hyperlink delete = Widgets.link(Messages.get("runs.delete"), () -> {
            model.sql.set(chosen.getValue().sql());
            queries.delete(chosen.getValue());
        });
        delete.disableProperty()
                .bind(chosen.map(query -> !queries.own().getValue().contains(query))
                        .orElse(true));
        Hyperlink save = Widgets.link(
                Messages.get("query.save"),
                () -> NameForm.ask(
                        dialogs,
                        Messages.get("query.saveTitle"),
                        chosen.map(SavedQuery::name).orElse("").getValue(),
                        chosen.map(SavedQuery::description).orElse("").getValue(),
                        name -> true,
                        name -> queries.own().getValue().stream()
                                .anyMatch(query -> query.name().equals(name)),
                        (name, text) -> queries.save(new SavedQuery(name, text, model.sql.get()))));
        save.setId("query-save");
        save.disableProperty().bind(model.sql.map(String::isBlank));
        getChildren().addAll(search, list, description, new HBox(12, open, delete, Widgets.spring(), save));
    }
}
