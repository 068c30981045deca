package org.waterloop.desktop.shell;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.Submenu;
import org.waterloop.desktop.widget.Widgets;

/** Makes the menu items and toolbar buttons of commands. */
final class CommandControls {
    private static final PseudoClass CHECKED = PseudoClass.getPseudoClass("checked");

    private final Commands commands;

    CommandControls(Commands commands) {
        this.commands = commands;
    }

    MenuBar menuBar() {
        MenuBar bar = new MenuBar();
        bar.setUseSystemMenuBar(true);
        Menu menu = new Menu();
        Menu inner = new Menu();
        Command previous = null;
        for (Command command : commands.all()) {
            if (previous == null || previous.menu() != command.menu()) {
                menu = new Menu("_" + command.menu().title());
                bar.getMenus().add(menu);
                keepBelow(bar, menu);
            } else if (previous.menuPlace() / 100 != command.menuPlace() / 100) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            Optional<Submenu> submenu = Submenu.of(command);
            if (submenu.isEmpty()) {
                menu.getItems().add(item(command));
            } else {
                if (previous == null || !submenu.equals(Submenu.of(previous))) {
                    inner = new Menu(submenu.get().title());
                    menu.getItems().add(inner);
                }
                inner.getItems().add(item(command));
                disableWithItems(inner);
            }
            previous = command;
        }
        return bar;
    }

    private static void disableWithItems(Menu submenu) {
        List<MenuItem> items = submenu.getItems();
        submenu.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> items.stream().allMatch(MenuItem::isDisable),
                        items.stream().map(MenuItem::disableProperty).toArray(Observable[]::new)));
    }

    /** JavaFX places a menu's first showing before our styles have made it smaller, and may push it over the bar. */
    private static void keepBelow(MenuBar bar, Menu menu) {
        menu.setOnShown(event -> Platform.runLater(() -> {
            ContextMenu popup = menu.getItems().get(0).getParentPopup();
            if (popup != null && popup.isShowing()) {
                popup.getScene().getRoot().applyCss();
                popup.getScene().getRoot().layout();
                popup.setAnchorY(bar.localToScreen(0, bar.getHeight()).getY());
            }
        }));
    }

    private MenuItem item(Command command) {
        MenuItem item =
                command.checked().map(checked -> checkItem(command, checked)).orElseGet(() -> plainItem(command));
        // Titles can hold the names of elements, whose underscores must stay.
        item.setMnemonicParsing(false);
        item.textProperty().bind(command.title());
        item.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        if (command.isEntry()) {
            item.visibleProperty().bind(command.enabled());
        }
        command.shortcut().ifPresent(item::setAccelerator);
        return item;
    }

    private MenuItem plainItem(Command command) {
        MenuItem item = new MenuItem();
        item.setOnAction(event -> commands.run(command));
        return item;
    }

    private MenuItem checkItem(Command command, ObservableValue<Boolean> checked) {
        CheckMenuItem item = new CheckMenuItem();
        checked.subscribe(item::setSelected);
        item.setOnAction(event -> {
            commands.run(command);
            item.setSelected(checked.getValue());
        });
        return item;
    }

    List<Node> tabLinks(boolean icons) {
        return commands.all().stream()
                .filter(command -> command.tabLink().isPresent())
                .sorted(Comparator.comparingInt(
                        command -> command.tabLink().orElseThrow().place()))
                .map(command -> link(command, icons))
                .toList();
    }

    private Node link(Command command, boolean icon) {
        Command.TabLink look = command.tabLink().orElseThrow();
        Runnable action = () -> commands.run(command);
        Hyperlink link =
                icon ? Widgets.iconLink("", look.icon(), look.text(), action) : Widgets.link(look.text(), action);
        link.setId(command.id() + (icon ? "-icon" : "-link"));
        link.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        return link;
    }

    Button button(Command command, Command.Tool tool) {
        Button button = new Button("", new FontIcon(tool.icon()));
        String keys = command.shortcut()
                .map(shortcut -> "  " + shortcut.getDisplayText())
                .orElse("");
        ObservableValue<String> text = command.title().map(title -> title + keys);
        if (tool.prominent()) {
            Widgets.styled(button, "accent", "prominent").textProperty().bind(text);
        } else {
            Widgets.styled(button, "tool").setTooltip(new Tooltip());
            button.getTooltip().textProperty().bind(text);
        }
        button.setId(command.id());
        button.setFocusTraversable(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.accessibleTextProperty().bind(command.title());
        button.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        command.checked().ifPresent(checked -> checked.subscribe(on -> button.pseudoClassStateChanged(CHECKED, on)));
        button.setOnAction(event -> commands.run(command));
        return button;
    }
}
