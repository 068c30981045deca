package org.waterloop.desktop.dashboard;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;

/** The Dashboard tab, and Go to Lowest Pressure. */
public final class DashboardFeature {
    private DashboardFeature() {}

    public static void install(
            Shell shell,
            OpenProject project,
            ObservableValue<Situation> situation,
            Selection selection,
            Clock clock,
            Jobs jobs,
            Dialogs dialogs) {
        BottomTab tab = new BottomTab(
                "dashboard-tab",
                600,
                new SimpleStringProperty(Messages.get("dashboard.title")),
                new DashboardView(new Dashboard(situation, selection, clock, jobs, dialogs)),
                List.of());
        shell.tabs().add(tab);
        shell.commands()
                .add(new Command("dashboard.title", MainMenu.GRAPH, 210, () -> {
                            shell.enlargeTabs(0.42);
                            shell.tabs().goTo(tab);
                        })
                        .enabledWhen(project.isOpen()));
        LowestPressureSearch lowest = new LowestPressureSearch(situation, selection, clock, jobs, dialogs);
        shell.commands()
                .add(new Command("dashboard.goToLowest", MainMenu.INFO, 810, lowest::start)
                        .enabledWhen(situation.map(now -> now.wholeResults().isPresent())));
    }
}
