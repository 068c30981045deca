package org.waterloop.desktop.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.widget.Widgets;

/** A drop-down of the values that an input may have. */
final class ListEditor {
    private ListEditor() {}

    static <V> Region of(Input<V> input, Supplier<List<V>> values, Function<V, String> text) {
        ComboBox<Optional<V>> box = new ComboBox<>();
        Runnable list = () -> {
            List<Optional<V>> items =
                    new ArrayList<>(values.get().stream().map(Optional::of).toList());
            if (input.slot().isOptional()) {
                items.add(0, Optional.empty());
            }
            if (!items.equals(box.getItems())) {
                box.getItems().setAll(items);
            }
        };
        list.run();
        // Patterns and curves can come and go while the form stays.
        box.setOnShowing(event -> list.run());
        Runnable show = () -> box.setValue(
                input.look().getValue().mixed() ? null : input.value().getValue());
        input.look().subscribe(look -> {
            String none = look.mixed() || look.prompt().isEmpty() ? "–" : "– (" + look.prompt() + ")";
            box.setConverter(Widgets.converter(value -> value.map(text).orElse(none)));
            box.setPromptText(look.prompt());
            show.run();
        });
        box.setButtonCell(new ListCell<>() {
            /** The standard cell shows no prompt once it has had a value. */
            @Override
            @SuppressWarnings("NullableOptional") // JavaFX passes null for no item.
            protected void updateItem(@Nullable Optional<V> value, boolean empty) {
                super.updateItem(value, empty);
                setText(
                        box.getValue() == null
                                ? input.prompt()
                                : box.getConverter().toString(box.getValue()));
            }
        });
        DropDown.onChoice(box, chosen -> {
            if (input.look().getValue().mixed() || !chosen.equals(input.value().getValue())) {
                input.set(chosen);
                Platform.runLater(show);
            }
        });
        return box;
    }
}
