package org.waterloop.desktop.tables;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.Region;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.BottomTabs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.model.Table;
import org.waterloop.workspace.settings.Settings;

/** The Nodes and Pipes tabs, time series as a table, and Summarize Demand. */
public final class TablesFeature {
    private final Shell shell;
    private final OpenProject project;
    private final Selection selection;
    private final Dialogs dialogs;
    private final TableCommands tableCommands;

    private TablesFeature(Shell shell, OpenProject project, Selection selection, Dialogs dialogs) {
        this.shell = shell;
        this.project = project;
        this.selection = selection;
        this.dialogs = dialogs;
        tableCommands = new TableCommands(shell, project.isOpen(), dialogs);
        project.onSwitch(tableCommands::clearFilters);
    }

    public static void install(
            Shell shell,
            OpenProject project,
            ObservableValue<Situation> situation,
            Selection selection,
            Clock clock,
            Settings settings,
            Jobs jobs,
            Dialogs dialogs) {
        ColumnChoices choices = new ColumnChoices(settings, jobs, dialogs);
        TablesFeature feature = new TablesFeature(shell, project, selection, dialogs);
        BottomTab nodes = feature.add("nodes", 110, new SnapshotTable(Table.NODES, situation, choices, jobs));
        BottomTab links = feature.add("links", 120, new SnapshotTable(Table.LINKS, situation, choices, jobs));
        ListingTabs listings = new ListingTabs(shell, project, feature.tableCommands, situation);
        listings.addSeries(new SeriesTable(situation, selection, choices, jobs), clock);
        listings.addDemand(new DemandSummary(situation, selection, choices, jobs));
        BottomTabs tabs = shell.tabs();
        selection.elements().subscribe(elements -> {
            if (elements.size() == 1 && (tabs.isShowing(nodes) || tabs.isShowing(links))) {
                tabs.show(elements.iterator().next().table().equals(Table.LINKS) ? links : nodes);
            }
        });
    }

    private BottomTab add(String name, int place, SnapshotTable table) {
        Cursor cursor = new Cursor(table, selection);
        TableEdits edits = new TableEdits(table, cursor, project, dialogs);
        SnapshotView view = new SnapshotView(table, selection, cursor, edits);
        view.setId(name + "-table");

        FilterBox filter = new FilterBox(
                table,
                Messages.get("tables.filterPrompt." + name),
                table.rows()
                        .flatMap(rows -> table.busy()
                                .map(busy ->
                                        busy && rows.isEmpty() ? "…" : FilterBox.count(rows.size(), table.size()))));
        Node page = view.above(
                filter.remarks(),
                Editors.remark(edits.refusal(), "refusal"),
                Editors.remark(edits.notice(), "caution"));
        BottomTab tab = new BottomTab(
                name + "-tab",
                place,
                new SimpleStringProperty(Messages.get("tables." + name)),
                page,
                List.of(layouts(table), filter, tableCommands.columnsLink(table)));
        tableCommands.add(new TableCommands.Page(tab, table, view, filter));
        shell.tabs().add(tab);
        project.onSwitch(() -> table.layout().set(Layout.OVERVIEW));

        ObservableValue<Boolean> hasRows =
                table.situation().map(now -> !now.model().all(table.table()).isEmpty());
        Commands commands = shell.commands();
        List<Layout> layouts = Layout.of(table.table());
        for (Layout layout : layouts) {
            boolean overview = layout == Layout.OVERVIEW;
            commands.add(new Command(
                            overview ? "tables.show." + name : "tables.input." + layout.key(),
                            MainMenu.REPORT,
                            (overview ? 200 : 300) + place + layouts.indexOf(layout),
                            () -> {
                                table.layout().set(layout);
                                shell.tabs().goTo(tab);
                            })
                    .enabledWhen(hasRows));
        }
        commands.add(new Command("tables.paste." + name, MainMenu.EDIT, 701 + place, () -> {
                    shell.tabs().goTo(tab);
                    view.paste();
                })
                .enabledWhen(hasRows));
        return tab;
    }

    private static Node layouts(SnapshotTable table) {
        ComboBox<Layout> box = new ComboBox<>();
        Theme.style(box, "table-layout");
        box.setId("table-layout");
        box.getItems().setAll(Layout.of(table.table()));
        box.setConverter(Widgets.converter(Layout::title));
        box.valueProperty().bindBidirectional(table.layout());
        // As wide as its present choice, so that the usual one leaves room for the tabs.
        box.valueProperty().subscribe(layout -> box.setPrefWidth(1.1 * Lettering.BODY.width(layout.title()) + 38));
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.setAccessibleText(Messages.get("tables.columns"));
        return box;
    }
}
