package org.waterloop.desktop.gis;

import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.gis.CoordinateSystem;
import org.waterloop.model.Options;
import org.waterloop.model.edit.Edit;

/** Asks for the project's coordinate system, and says at once what the typed code stands for. */
final class SystemForm {
    private SystemForm() {}

    /** Tells whether the user took the action. */
    static boolean ask(OpenProject project, Dialogs dialogs) {
        String present = project.model().getValue().options().get(Options.COORDINATE_SYSTEM);
        StringProperty typed = new SimpleStringProperty(
                present.isBlank() ? CoordinateSystem.rdNew().code() : present);
        ObservableValue<Optional<CoordinateSystem>> found = typed.map(CoordinateSystem::find);
        ObservableValue<Boolean> allowed =
                typed.map(text -> text.isBlank() || CoordinateSystem.find(text).isPresent());
        if (!dialogs.fillIn(
                Messages.get("gis.systemTitle"),
                () -> form(typed),
                new SimpleStringProperty(Messages.get("gis.system.use")),
                allowed)) {
            return false;
        }
        String code = found.getValue().map(CoordinateSystem::code).orElse("");
        if (!code.equals(present)) {
            project.apply(Messages.get("gis.system.step"), new Edit.SetOption<>(Options.COORDINATE_SYSTEM, code));
        }
        return true;
    }

    private static Node form(StringProperty typed) {
        TextField field = new TextField();
        field.setId("gis-system-code");
        field.textProperty().bindBidirectional(typed);
        Label meaning = Parts.note(
                typed.map(text -> text.isBlank()
                        ? Messages.get("gis.system.none")
                        : CoordinateSystem.find(text).map(Object::toString).orElse(Messages.get("gis.system.unknown"))),
                "heading");
        Label hint = Parts.hint("gis.system.hint");
        hint.setPrefWidth(440);
        return new VBox(10, hint, field, meaning);
    }
}
