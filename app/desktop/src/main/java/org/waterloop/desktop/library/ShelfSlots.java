package org.waterloop.desktop.library;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.editor.NameSlot;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Fields;

/** The name and the comment of whatever is chosen on a shelf. */
public final class ShelfSlots {
    private ShelfSlots() {}

    public static Input<String> name(Shelf shelf) {
        return input(shelf, "library.name", Element::id, (id, name) -> rename(shelf.desk(), id, name.strip()));
    }

    public static Input<String> comment(Shelf shelf) {
        return input(
                shelf,
                "library.comment",
                element -> element.remarks().comment(),
                (id, comment) -> new Edit.SetField<>(id, Fields.COMMENT, comment.strip()));
    }

    private static Input<String> input(
            Shelf shelf,
            String labelKey,
            Function<Element, String> reader,
            BiFunction<ElementId, String, Edit> writer) {
        ObservableValue<Shelf.Page> page = shelf.page();
        return new ChosenSlot<>(
                        labelKey,
                        new ValueType.Text(false),
                        false,
                        () -> page.getValue().chosen().map(reader),
                        text -> writer.apply(page.getValue().id().orElseThrow(), text.orElse("")),
                        () -> page.getValue().subject())
                .input(shelf.desk(), page);
    }

    /** Refuses now what Save Input would refuse later. */
    private static Edit rename(Desk desk, ElementId id, String name) {
        NameSlot slot = new NameSlot(id, desk.project());
        slot.objection(name, desk.model()).ifPresent(reason -> {
            throw new ProblemException(new Problem(Problem.Severity.ERROR, null, id, reason));
        });
        return slot.edit(Optional.of(name));
    }
}
