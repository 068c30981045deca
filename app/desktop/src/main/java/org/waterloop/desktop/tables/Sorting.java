package org.waterloop.desktop.tables;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.stage.Window;
import org.waterloop.desktop.shell.BottomTabs;

/** Does for the keyboard what a click on a heading does, in any table. */
final class Sorting {
    private Sorting() {}

    /** The table that has the keyboard, or else the one that the tab in front shows. */
    static Optional<TableView<?>> tableInUse(BottomTabs tabs) {
        Stream<Node> focused = Window.getWindows().stream()
                .filter(Window::isFocused)
                .map(window -> window.getScene().getFocusOwner());
        Stream<Node> inFront = tabs.front().getValue().stream()
                .flatMap(tab -> tab.content().lookupAll(".table-view").stream())
                .filter(table ->
                        Stream.iterate(table, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
        return Stream.concat(focused, inFront)
                .filter(TableView.class::isInstance)
                .<TableView<?>>map(node -> (TableView<?>) node)
                .findFirst();
    }

    /** By the column of the cursor. A table in which the keyboard is at a whole row offers its headings. */
    static void sort(TableView<?> table) {
        table.requestFocus();
        if (table instanceof SnapshotView snapshot) {
            sortBy(snapshot, snapshot.columnOfCursor());
        } else {
            offerHeadings(table);
        }
    }

    private static <R> void offerHeadings(TableView<R> table) {
        ContextMenu menu = new ContextMenu();
        for (TableColumn<R, ?> column : table.getVisibleLeafColumns()) {
            if (column.isSortable()) {
                MenuItem item = new MenuItem(column.getText());
                item.setMnemonicParsing(false);
                item.setOnAction(event -> sortBy(table, column));
                menu.getItems().add(item);
            }
        }
        Point2D corner = table.localToScreen(0, 0);
        menu.show(table, corner.getX(), corner.getY());
    }

    private static <R> void sortBy(TableView<R> table, TableColumn<R, ?> column) {
        boolean again = table.getSortOrder().contains(column) && column.getSortType() == TableColumn.SortType.ASCENDING;
        column.setSortType(again ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
        table.getSortOrder().setAll(List.of(column));
        table.scrollTo(0);
    }
}
