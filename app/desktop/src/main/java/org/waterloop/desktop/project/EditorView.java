package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.formats.text.Disk;

/** Asks which file to open, and in which editor. */
final class EditorView extends VBox {
    EditorView(List<Path> files, ObjectProperty<Path> file, StringProperty program, boolean unsaved) {
        Theme.style(this, "project");
        ComboBox<Path> which = Widgets.styled(new ComboBox<>(), "wide");
        which.getItems().setAll(files);
        which.setConverter(Widgets.converter(Disk::nameOf));
        which.valueProperty().bindBidirectional(file);
        TextField editor = new TextField();
        editor.setId("editor-program");
        editor.setPromptText(Messages.get("project.editorUsual"));
        editor.textProperty().bindBidirectional(program);
        GridPane grid = Widgets.styled(new GridPane(), "rows");
        grid.addRow(0, new Label(Messages.get("project.editorFile")), which);
        grid.addRow(1, new Label(Messages.get("project.editorProgram")), editor);
        getChildren().addAll(grid, Widgets.label(Messages.get("project.editorHint"), "muted"));
        if (unsaved) {
            getChildren().add(Widgets.label(Messages.get("project.editorUnsaved"), "muted"));
        }
    }
}
