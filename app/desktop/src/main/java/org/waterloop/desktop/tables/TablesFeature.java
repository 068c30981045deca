package org.waterloop.desktop.tables;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.BottomTabs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Table;

/** The Nodes and Pipes tabs. */
public final class TablesFeature {
    private TablesFeature() {}

    public static void install(Shell shell, ObservableValue<Situation> situation, Selection selection) {
        BottomTab nodes = add(shell, "nodes", 110, new SnapshotTable(Table.NODES, situation), selection);
        BottomTab links = add(shell, "links", 120, new SnapshotTable(Table.LINKS, situation), selection);
        BottomTabs tabs = shell.tabs();
        selection.elements().subscribe(elements -> {
            if (elements.size() == 1 && (tabs.isShowing(nodes) || tabs.isShowing(links))) {
                tabs.show(elements.iterator().next().table().equals(Table.LINKS) ? links : nodes);
            }
        });
    }

    private static BottomTab add(Shell shell, String name, int place, SnapshotTable table, Selection selection) {
        SnapshotView view = new SnapshotView(table, selection);
        view.setId(name + "-table");
        Hyperlink copy = Widgets.link(Messages.get("tables.copy"), view::copy);
        BottomTab tab = new BottomTab(
                name + "-tab",
                place,
                new SimpleStringProperty(Messages.get("tables." + name)),
                view,
                List.of(new FilterBox(table), copy));
        shell.tabs().add(tab);
        ObservableValue<Boolean> hasRows =
                table.situation().map(now -> !now.model().all(table.table()).isEmpty());
        shell.commands()
                .add(new Command(
                                "tables.show." + name,
                                MainMenu.REPORT,
                                200 + place,
                                () -> shell.tabs().goTo(tab))
                        .enabledWhen(hasRows));
        shell.commands()
                .add(new Command("tables.copy." + name, MainMenu.EDIT, 700 + place, view::copy).enabledWhen(hasRows));
        return tab;
    }
}
