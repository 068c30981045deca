package org.waterloop.desktop.editor;

import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Skin;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * For a list whose choices are edits. JavaFX takes each value that the arrow keys pass, and an edit on the way may lose
 * what the user wanted to keep, or be refused and so bar the way.
 */
public final class DropDown<T> {
    private final ComboBox<T> box;
    private final Consumer<T> listener;
    private @Nullable T atOpening;

    private DropDown(ComboBox<T> box, Consumer<T> listener) {
        this.box = box;
        this.listener = listener;
    }

    /** Hears of a new value once the list has closed. That includes one that the program sets. */
    public static <T> void onChoice(ComboBox<T> box, Consumer<T> listener) {
        DropDown<T> list = new DropDown<>(box, listener);
        box.valueProperty().subscribe((before, now) -> list.tell(before));
        box.showingProperty().subscribe((before, open) -> {
            if (open) {
                list.atOpening = box.getValue();
            } else {
                list.tell(list.atOpening);
            }
        });
        box.addEventFilter(KeyEvent.KEY_PRESSED, list::openByArrow);
        box.skinProperty().subscribe(list::giveUpByEscape);
    }

    private void tell(@Nullable T before) {
        T value = box.getValue();
        if (!box.isShowing() && value != null && !Objects.equals(value, before)) {
            listener.accept(value);
        }
    }

    private void openByArrow(KeyEvent event) {
        if (event.getCode().isArrowKey() && !event.isAltDown() && !box.isShowing()) {
            box.show();
            event.consume();
        }
    }

    /** The open list gets the keys before the box does. */
    private void giveUpByEscape(@Nullable Skin<?> skin) {
        if (skin instanceof ComboBoxListViewSkin<?> withList) {
            withList.getPopupContent().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ESCAPE) {
                    box.setValue(atOpening);
                }
            });
        }
    }
}
