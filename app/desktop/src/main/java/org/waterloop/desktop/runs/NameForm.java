package org.waterloop.desktop.runs;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** Asks for the name and the description of something that is saved. */
public final class NameForm {
    private NameForm() {}

    /** The action gets both, unless the user cancels. For a name that is in use the button says that it replaces. */
    public static void ask(
            Dialogs dialogs,
            String title,
            String name,
            String description,
            Predicate<String> allowed,
            Predicate<String> replaces,
            BiConsumer<String, String> action) {
        StringProperty typedName = new SimpleStringProperty(name);
        StringProperty typedDescription = new SimpleStringProperty(description);
        ObservableValue<String> bare = typedName.map(String::strip);
        Supplier<Node> form = () -> {
            TextField nameField = new TextField();
            nameField.setId("saved-name");
            nameField.textProperty().bindBidirectional(typedName);
            TextField descriptionField = new TextField();
            descriptionField.setId("saved-description");
            descriptionField.setPrefColumnCount(32);
            descriptionField.textProperty().bindBidirectional(typedDescription);
            Label taken = Widgets.label(Messages.get("runs.taken"), "caution");
            taken.visibleProperty().bind(bare.map(allowed.negate()::test));
            return new VBox(
                    6,
                    new Label(Messages.get("runs.name")),
                    nameField,
                    new Label(Messages.get("runs.description")),
                    descriptionField,
                    taken);
        };
        if (dialogs.fillIn(
                title,
                form,
                bare.map(text -> Messages.get(replaces.test(text) ? "runs.replace" : "runs.keep")),
                bare.map(text -> !text.isEmpty() && allowed.test(text)))) {
            action.accept(bare.getValue(), typedDescription.get().strip());
        }
    }
}
