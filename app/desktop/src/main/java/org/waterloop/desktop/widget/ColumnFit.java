package org.waterloop.desktop.widget;

import javafx.css.PseudoClass;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** Fits the columns of a table to its width. Those that do not fit even at their narrowest make the table scroll. */
public final class ColumnFit {
    /** Headings then take two lines, so that their units stay in view. */
    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");

    private static final double SCROLL_BAR = 12;

    private final TableView<?> table;

    /** Columns are narrowed only once, so that a width that the user gives one afterwards stays. */
    private boolean squeezed;

    public ColumnFit(TableView<?> table) {
        this.table = table;
    }

    /** Leaves the columns at their own widths. It comes before they are replaced or measured anew. */
    public void release() {
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        table.pseudoClassStateChanged(NARROW, false);
        squeezed = false;
    }

    public void apply() {
        double least = table.getColumns().stream()
                .mapToDouble(TableColumn::getMinWidth)
                .sum();
        double wanted = table.getColumns().stream()
                .mapToDouble(TableColumn::getPrefWidth)
                .sum();
        boolean fits = least < table.getWidth() - SCROLL_BAR;
        boolean scrolls = !fits && table.getWidth() > 0;
        table.setColumnResizePolicy(
                fits ? TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS : TableView.UNCONSTRAINED_RESIZE_POLICY);
        if (scrolls && !squeezed) {
            squeeze(table);
        }
        squeezed = scrolls;
        table.pseudoClassStateChanged(NARROW, table.getWidth() < wanted);
    }

    private static <R> void squeeze(TableView<R> table) {
        table.getColumns().forEach(column -> table.resizeColumn(column, column.getMinWidth() - column.getWidth()));
    }
}
