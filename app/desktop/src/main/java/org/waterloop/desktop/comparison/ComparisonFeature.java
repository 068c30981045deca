package org.waterloop.desktop.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Runs;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;

/** The commands that choose a reference, the banner that names it, and the Comparison tab. */
public final class ComparisonFeature {
    private ComparisonFeature() {}

    public static void install(
            Shell shell,
            OpenProject project,
            Outcome outcome,
            Selection selection,
            MapModel map,
            Jobs jobs,
            Dialogs dialogs) {
        Runs runs = outcome.runs();
        References references = new References(project, outcome, jobs, dialogs);
        BottomTab tab = new BottomTab(
                "comparison-tab",
                560,
                new SimpleStringProperty(Messages.get("comparison.tab")),
                new ComparisonView(new ComparisonModel(outcome, jobs), outcome, references, selection),
                List.of());
        Runnable show = () -> {
            shell.enlargeTabs(0.42);
            shell.tabs().open(tab, () -> {});
        };
        shell.tabs().reopenBy(tab.id(), show);
        project.onSwitch(() -> shell.tabs().remove(tab));
        DifferenceSwitch differences = new DifferenceSwitch(runs.onMap(), map.colours());
        map.corner().add(new ComparisonBanner(outcome, differences, show));
        ObservableValue<Boolean> comparing = runs.reference().map(Optional::isPresent);
        Stream.of(
                        new Command("comparison.show", MainMenu.REPORT, 610, show).enabledWhen(project.isOpen()),
                        new Command("comparison.keep", MainMenu.REPORT, 620, references::keepPresent)
                                .enabledWhen(outcome.situation()
                                        .map(now -> now.wholeResults().isPresent())),
                        new Command("comparison.fromFile", MainMenu.REPORT, 630, references::takeFromFile)
                                .enabledWhen(project.isOpen()),
                        new Command("comparison.map", MainMenu.REPORT, 640, differences::toggle)
                                .checkedWhen(comparing.flatMap(
                                        yes -> differences.isOn().map(wanted -> yes && wanted)))
                                .enabledWhen(comparing),
                        new Command("comparison.stop", MainMenu.REPORT, 650, runs::stopComparing)
                                .enabledWhen(comparing),
                        new Command("comparison.forget", MainMenu.REPORT, 660, references::forget)
                                .enabledWhen(comparing))
                .forEach(shell.commands()::add);
    }
}
