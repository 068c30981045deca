package org.waterloop.desktop.controls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.TextFields;
import org.waterloop.desktop.editor.DropDown;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.ValueBox;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Element;

/** Shows rows of parts. A control lives on while its row has a part with its role, so that it keeps the focus. */
final class BuilderView extends VBox {

    private final Desk desk;
    private final List<HBox> rows = new ArrayList<>();
    private final Map<String, Node> controls = new HashMap<>();
    private boolean showing;

    BuilderView(Desk desk) {
        this.desk = desk;
        getStyleClass().add("builder");
    }

    void show(List<List<Part>> parts) {
        showing = true;
        while (rows.size() < parts.size()) {
            rows.add(Parts.row());
        }
        for (int index = 0; index < parts.size(); index++) {
            String prefix = "builder-" + index + "-";
            List<Node> nodes = parts.get(index).stream()
                    .map(part -> control(prefix + part.role().replace('.', '-'), part))
                    .toList();
            if (!rows.get(index).getChildren().equals(nodes)) {
                rows.get(index).getChildren().setAll(nodes);
            }
        }
        Parts.update(getChildren(), rows.subList(0, parts.size()));
        showing = false;
    }

    private Node control(String id, Part part) {
        Node node = controls.computeIfAbsent(id, unused -> Widgets.styled(create(part), "part-" + part.role()));
        node.setId(id);
        node.setUserData(part);
        if (part instanceof Part.Word word) {
            ((Label) node).setText(word.text());
        } else if (part instanceof Part.Box box) {
            ValueBox field = (ValueBox) node;
            field.setText(box.text());
            ((Label) field.getRight()).setText(box.unit());
        } else if (part instanceof Part.Choice choice) {
            @SuppressWarnings("unchecked") // As created for this role.
            ComboBox<String> words = (ComboBox<String>) node;
            if (!words.getItems().equals(choice.words())) {
                words.getItems().setAll(choice.words());
            }
            words.getSelectionModel().select(choice.chosen());
        }
        return node;
    }

    private Node create(Part part) {
        if (part instanceof Part.Box box) {
            return box(box);
        } else if (part instanceof Part.Choice) {
            ComboBox<String> words = new ComboBox<>();
            DropDown.onChoice(words, word -> {
                Part.Choice choice = (Part.Choice) words.getUserData();
                int index = choice.words().indexOf(word);
                if (!showing && index >= 0 && index != choice.chosen()) {
                    choice.choose().accept(index);
                }
            });
            return words;
        } else if (part instanceof Part.Step) {
            Hyperlink link = new Hyperlink(Messages.get(part.role()));
            link.setMinWidth(USE_PREF_SIZE);
            link.setOnAction(event -> ((Part.Step) link.getUserData()).action().run());
            return link;
        }
        return new Label();
    }

    private Node box(Part.Box first) {
        ValueBox field = new ValueBox();
        field.setRight(Widgets.label("", "unit"));
        Runnable commit = () -> {
            Part.Box box = (Part.Box) field.getUserData();
            if (!showing && !field.getText().equals(box.text())) {
                desk.attempt(() -> box.enter().accept(field.getText()));
            }
        };
        field.setOnAction(event -> commit.run());
        PendingInput.register(field, commit);
        if (!first.names().isEmpty()) {
            TextFields.bindAutoCompletion(field, request -> suggestions(field, request.getUserText()))
                    .setOnAutoCompleted(event -> commit.run());
        }
        return field;
    }

    private static List<String> suggestions(TextField field, String typed) {
        return Parts.suggestions(
                ((Part.Box) field.getUserData()).names().stream().map(Element::id), typed);
    }
}
