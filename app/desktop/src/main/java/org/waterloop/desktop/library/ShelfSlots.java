package org.waterloop.desktop.library;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.editor.NameSlot;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Fields;

/** The name and the comment of whichever pattern or curve is chosen. */
public final class ShelfSlots {
    private ShelfSlots() {}

    public static Input<String> name(Shelf shelf) {
        return input(
                new TextSlot(shelf, "library.name", Element::id, (id, name) -> rename(shelf.desk(), id, name.strip())));
    }

    public static Input<String> comment(Shelf shelf) {
        return input(new TextSlot(
                shelf,
                "library.comment",
                element -> element.remarks().comment(),
                (id, comment) -> new Edit.SetField<>(id, Fields.COMMENT, comment.strip())));
    }

    private static Input<String> input(TextSlot slot) {
        Input<String> input = new Input<>(slot, slot.shelf().desk().project());
        slot.shelf().page().subscribe(page -> input.refresh());
        return input;
    }

    /** Refuses now what Save Input would refuse later. */
    private static Edit rename(Desk desk, ElementId id, String name) {
        NameSlot slot = new NameSlot(id, desk.project());
        slot.objection(name, desk.model()).ifPresent(reason -> {
            throw new ProblemException(new Problem(Problem.Severity.ERROR, null, id, reason));
        });
        return slot.edit(Optional.of(name));
    }

    private record TextSlot(
            Shelf shelf, String labelKey, Function<Element, String> reader, BiFunction<ElementId, String, Edit> writer)
            implements Slot<String> {
        @Override
        public String key() {
            return labelKey.replace('.', '-');
        }

        @Override
        public String label() {
            return Messages.get(labelKey);
        }

        @Override
        public ValueType<String> type() {
            return new ValueType.Text(false);
        }

        @Override
        public boolean isOptional() {
            return false;
        }

        @Override
        public Optional<String> read(Model model) {
            return shelf.page().getValue().chosen().map(reader);
        }

        @Override
        public Edit edit(Optional<String> value) {
            return writer.apply(shelf.page().getValue().id().orElseThrow(), value.orElse(""));
        }

        @Override
        public String stepName() {
            return Messages.get("editor.step", label(), shelf.page().getValue().subject());
        }
    }
}
