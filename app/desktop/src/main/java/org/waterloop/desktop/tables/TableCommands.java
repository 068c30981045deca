package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.BottomTabs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** Filter, Show All, Sort, Choose Columns and Default. They act on the table that was last in front or had the keyboard. */
final class TableCommands {
    private final BottomTabs tabs;
    private final Dialogs dialogs;
    private final List<Page> byUse = new ArrayList<>();

    /** A table with its controls. */
    record Page(BottomTab tab, Adjustable table, ColumnsView<?> view, FilterBox filter) {}

    TableCommands(Shell shell, ObservableValue<Boolean> projectIsOpen, Dialogs dialogs) {
        this.tabs = shell.tabs();
        this.dialogs = dialogs;
        Stream.of(
                        command("tables.filter", 500, page -> page.filter().startTyping())
                                .withShortcut("Shortcut+Shift+L"),
                        command(
                                "tables.showAll",
                                510,
                                page -> page.table().filter().set("")),
                        new Command("tables.sort", MainMenu.REPORT, 515, this::sort).withShortcut("Shortcut+Shift+O"),
                        command("tables.chooseColumns", 520, page -> chooseColumns(page.table())),
                        command("tables.default", 530, page -> page.view().restoreDefault()))
                .forEach(command -> shell.commands().add(command.enabledWhen(projectIsOpen)));
    }

    private Command command(String key, int place, Consumer<Page> action) {
        return new Command(key, MainMenu.REPORT, place, () -> {
            Page page = byUse.get(0);
            tabs.goTo(page.tab());
            action.accept(page);
        });
    }

    private void sort() {
        Sorting.sort(Sorting.tableInUse(tabs).orElseGet(() -> {
            tabs.goTo(byUse.get(0).tab());
            return byUse.get(0).view();
        }));
    }

    void add(Page page) {
        byUse.add(page);
        page.tab().content().parentProperty().subscribe((before, parent) -> useIf(parent != null, page));
        page.view().focusWithinProperty().subscribe((before, focused) -> useIf(focused, page));
        page.filter().focusWithinProperty().subscribe((before, focused) -> useIf(focused, page));
    }

    /** A filter that was meant for one project may hide every row of the next. */
    void clearFilters() {
        List.copyOf(byUse).forEach(page -> page.table().filter().set(""));
    }

    /** For a tab that was closed. */
    void putLast(Page page) {
        byUse.remove(page);
        byUse.add(page);
    }

    Node columnsLink(Adjustable table) {
        return Widgets.iconLink(
                "choose-columns",
                MaterialDesignV.VIEW_COLUMN_OUTLINE,
                Messages.get("tables.chooseColumns"),
                () -> chooseColumns(table));
    }

    private void useIf(boolean used, Page page) {
        if (used) {
            byUse.remove(page);
            byUse.add(0, page);
        }
    }

    private void chooseColumns(Adjustable table) {
        List<Column> offered = table.range().offered();
        List<Column> shown = table.chosenColumns();
        List<CheckBox> boxes = new ArrayList<>();
        int rows = Math.max(8, (offered.size() + 2) / 3);
        GridPane grid = new GridPane(28, 10);
        for (Column column : offered) {
            CheckBox box = new CheckBox(column.heading());
            box.setId("column-" + column.key());
            box.setMnemonicParsing(false);
            box.setSelected(shown.contains(column));
            box.setDisable(boxes.isEmpty());
            grid.add(box, boxes.size() / rows, boxes.size() % rows);
            boxes.add(box);
        }
        if (dialogs.fillIn(
                Messages.get("tables.columns"),
                () -> grid,
                new SimpleStringProperty(Messages.get("tables.showColumns")),
                new SimpleBooleanProperty(true))) {
            table.chooseColumns(IntStream.range(0, offered.size())
                    .filter(place -> boxes.get(place).isSelected())
                    .mapToObj(offered::get)
                    .toList());
        }
    }
}
