package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.Situation;

/** The tabs of Report > Time Series and Info > Summarize Demand, which are there only when asked for. */
final class ListingTabs {
    private final Shell shell;
    private final OpenProject project;
    private final TableCommands commands;
    private final ObservableValue<Situation> situation;

    ListingTabs(Shell shell, OpenProject project, TableCommands commands, ObservableValue<Situation> situation) {
        this.shell = shell;
        this.project = project;
        this.commands = commands;
        this.situation = situation;
    }

    void addSeries(SeriesTable table, Clock clock) {
        ListingView view = new ListingView(table, Messages.get("tables.series.empty"));
        view.tieTo(
                situation.map(Situation::period),
                period -> situation
                        .getValue()
                        .results()
                        .filter(results -> period < results.periodCount())
                        .ifPresent(results -> clock.set(results.time(period))));
        ObservableValue<String> title = table.listing()
                .map(listing -> listing.title().isEmpty() ? Messages.get("tables.series.tab") : listing.title());
        Runnable open = add("series", 130, title, table, view, List.of());
        shell.commands().add(new Command("tables.series", MainMenu.REPORT, 390, open).enabledWhen(hasResults()));
    }

    void addDemand(DemandSummary table) {
        ListingView view = new ListingView(table, Messages.get("tables.demand.empty"));
        Label total = Widgets.label(table.listing().map(DemandSummary::headline), "table-total");
        total.setId("total-demand");
        total.setMinWidth(Region.USE_PREF_SIZE);
        Runnable open = add(
                "demand",
                140,
                new SimpleStringProperty(Messages.get("tables.demand.tab")),
                table,
                view,
                List.of(total));
        shell.commands().add(new Command("tables.demand", MainMenu.INFO, 800, open).enabledWhen(hasResults()));
    }

    private ObservableValue<Boolean> hasResults() {
        return situation.map(now -> now.results().isPresent());
    }

    /** Returns what opens the tab. */
    private Runnable add(
            String name,
            int place,
            ObservableValue<String> title,
            ListingTable table,
            ListingView view,
            List<Node> first) {
        view.setId(name + "-table");
        FilterBox filter = new FilterBox(
                table,
                Messages.get("tables.filterPrompt." + name),
                table.listing().map(listing -> FilterBox.count(listing.lines().size(), listing.unfiltered())));
        List<Node> tools = new ArrayList<>(first);
        tools.addAll(List.of(filter, commands.columnsLink(table)));
        BottomTab tab = new BottomTab(name + "-table-tab", place, title, view.above(filter.remarks()), tools);
        TableCommands.Page page = new TableCommands.Page(tab, table, view, filter);
        commands.add(page);
        Runnable closed = () -> {
            table.setOpen(false);
            commands.putLast(page);
        };
        project.onSwitch(() -> {
            shell.tabs().remove(tab);
            closed.run();
        });
        return () -> {
            table.setOpen(true);
            shell.tabs().open(tab, closed);
        };
    }
}
