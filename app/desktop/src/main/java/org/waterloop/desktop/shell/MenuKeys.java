package org.waterloop.desktop.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** What the keyboard does in the menus of other programs, and not by itself in those of JavaFX. */
final class MenuKeys {
    private MenuKeys() {}

    static void install(MenuBar bar, Scene scene) {
        // Letting go of Alt before the letter would count as Alt alone, which closes the menu and goes to the first.
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ALT && isOpen(bar)) {
                event.consume();
            }
        });
        // The box or table that had the keyboard would also take a letter that is meant for the menu.
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (isOpen(bar)) {
                event.consume();
            }
        });
        bar.getMenus().forEach(MenuKeys::followLetters);
    }

    private static boolean isOpen(MenuBar bar) {
        return bar.getMenus().stream().anyMatch(Menu::isShowing);
    }

    /** A letter goes to the next item that starts with it. */
    private static void followLetters(Menu menu) {
        menu.getItems().get(0).parentPopupProperty().subscribe(popup -> {
            // The items of a closed submenu name their parent's popup, and all submenus share one.
            if (popup != null && popup.getProperties().put(MenuKeys.class, true) == null) {
                popup.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                    if (event.getCode().isLetterKey()
                            && !event.isShortcutDown()
                            && !event.isAltDown()
                            && popup.getItems().stream()
                                    .noneMatch(item -> item instanceof Menu inner && inner.isShowing())) {
                        focusNext(popup, event.getCode().getChar());
                        event.consume();
                    }
                });
            }
        });
        for (MenuItem item : menu.getItems()) {
            if (item instanceof Menu inner) {
                followLetters(inner);
            }
        }
    }

    private static void focusNext(ContextMenu popup, String letter) {
        List<Node> rows = new ArrayList<>(popup.getScene().getRoot().lookupAll(".menu-item"));
        rows.sort(Comparator.comparingDouble(Node::getLayoutY));
        Collections.rotate(rows, -(rows.indexOf(popup.getScene().getFocusOwner()) + 1));
        rows.stream()
                .filter(row -> row.getProperties().get(MenuItem.class) instanceof MenuItem item
                        && !item.isDisable()
                        && item.getText().regionMatches(true, 0, letter, 0, 1))
                .findFirst()
                .ifPresent(Node::requestFocus);
    }
}
