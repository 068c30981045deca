package org.waterloop.desktop.tables;

import java.util.Objects;
import java.util.function.IntPredicate;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** Follows the clock and the cursor by itself, so that neither rebuilds the table. It can hold a box to type in. */
final class LiveCell extends TableCell<Integer, Integer> {
    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");
    private static final PseudoClass OVERRIDDEN = PseudoClass.getPseudoClass("overridden");

    private final SnapshotTable table;
    private final Cursor cursor;
    private final Column column;
    private final int place;
    private final IntPredicate overridden;
    private final InvalidationListener reader = observable -> read();
    private Runnable leave = () -> {};

    LiveCell(SnapshotTable table, Cursor cursor, Column column, int place, IntPredicate overridden) {
        this.overridden = overridden;
        this.table = table;
        this.cursor = cursor;
        this.column = column;
        this.place = place;
        table.situation().addListener(new WeakInvalidationListener(reader));
        cursor.cell().addListener(new WeakInvalidationListener(reader));
    }

    int place() {
        return place;
    }

    boolean hasCursor() {
        return !isEmpty() && getItem() != null && cursor.cell().getValue().equals(new Cursor.Cell(getItem(), place));
    }

    /** The cell calls back when it is taken for another row, as by scrolling. */
    void hold(TextField box, Runnable onLeaving) {
        leave = onLeaving;
        setGraphic(box);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    }

    void release() {
        leave = () -> {};
        setGraphic(null);
        setContentDisplay(ContentDisplay.TEXT_ONLY);
    }

    @Override
    protected void updateItem(@Nullable Integer row, boolean empty) {
        if (!Objects.equals(row, getItem())) {
            Platform.runLater(leave);
        }
        super.updateItem(row, empty);
        read();
    }

    private void read() {
        setText(
                isEmpty() || getItem() == null
                        ? ""
                        : table.text(column, getItem()).replace('\n', ' '));
        pseudoClassStateChanged(CURSOR, hasCursor());
        pseudoClassStateChanged(OVERRIDDEN, !isEmpty() && getItem() != null && overridden.test(getItem()));
    }
}
