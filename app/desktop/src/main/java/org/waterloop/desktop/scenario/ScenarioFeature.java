package org.waterloop.desktop.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.study.ResultTableView;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Table;

/** The chooser, the manager's tab, and calculating several scenarios with the tab that sums them up. */
public final class ScenarioFeature {
    private final Shell shell;
    private final OpenProject project;
    private final Scenarios scenarios;
    private final ScenarioBatch batch;
    private final ObjectProperty<ResultTable<?>> summary = new SimpleObjectProperty<>();
    private final List<Node> tools = new ArrayList<>();
    private final Supplier<ManagerView> managers;
    private final Supplier<ResultTable<?>> summaries;
    private final BottomTab summaryTab;
    private @Nullable BottomTab managerTab;
    private boolean summaryOpen;

    private ScenarioFeature(
            Shell shell,
            OpenProject project,
            ScenarioBatch batch,
            Selection selection,
            Clock clock,
            EditorWindows editors) {
        summaries = () -> batch.table(selection, clock);
        this.shell = shell;
        this.project = project;
        this.batch = batch;
        scenarios = new Scenarios(project);
        managers = () -> new ManagerView(project, scenarios, batch, selection, editors::open);
        summary.set(summaries.get());
        ResultTableView view = new ResultTableView(summary, () -> "", selection, project.model());
        Offer.setApartFromRun(view);
        view.setId("scenario-summary");
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> PendingInput.commitIn(view.getScene()));
        summaryTab = new BottomTab(
                "scenario-summary-tab",
                811,
                new SimpleStringProperty(Messages.get("scenario.summary")),
                view,
                List.of());
        project.whole().subscribe((before, now) -> {
            if (summaryOpen) {
                summary.set(summaries.get());
            }
        });
        project.onSwitch(() -> {
            summaryOpen = false;
            shell.tabs().remove(summaryTab);
        });
    }

    public static ScenarioResults install(
            Shell shell,
            OpenProject project,
            Outcome outcome,
            Selection selection,
            Clock clock,
            EditorWindows editors,
            Jobs jobs,
            Dialogs dialogs) {
        ScenarioResults results = new ScenarioResults(project, outcome);
        new ScenarioFeature(
                        shell, project, new ScenarioBatch(project, results, jobs, dialogs), selection, clock, editors)
                .addCommands();
        return results;
    }

    /** The active scenario in words; empty for the base. */
    public static ObservableValue<String> remark(OpenProject project) {
        return project.scenario()
                .map(active ->
                        active.map(name -> Messages.get("scenario.named", name)).orElse(""));
    }

    private void addCommands() {
        Commands commands = shell.commands();
        BooleanExpression some = BooleanExpression.booleanExpression(
                project.whole().map(whole -> !whole.all(Table.SCENARIOS).isEmpty()));
        BooleanExpression own = project.isEditable()
                .and(BooleanExpression.booleanExpression(project.scenario().map(Optional::isPresent)));
        Command create =
                commands.add(new Command("scenario.new", MainMenu.CALCULATE, 420, () -> name(scenarios::create))
                        .enabledWhen(project.isEditable()));
        Command manage = commands.add(new Command("scenario.manage", MainMenu.CALCULATE, 410, this::openManager)
                .enabledWhen(project.isOpen()));
        Command run =
                commands.add(new Command("scenario.run", MainMenu.CALCULATE, 440, () -> batch.start(this::openSummary))
                        .withShortcut("Shortcut+Shift+F5")
                        .enabledWhen(some.and(project.isEditable())
                                .and(batch.isRunning().not())));
        commands.add(new Command("scenario.next", MainMenu.CALCULATE, 430, scenarios::activateNext)
                .withShortcut("Shortcut+J")
                .enabledWhen(some));
        shell.tabs().reopenBy("scenario-tab", this::openManager);
        tool("new", create.enabled(), () -> commands.run(create));
        tool("duplicate", own, () -> name(scenarios::duplicate));
        tool("delete", own, scenarios::delete);
        tool("run", run.enabled(), () -> commands.run(run));
        shell.addBesideMenus(new Chooser(project, commands, List.of(create, manage, run)));
    }

    private void tool(String key, ObservableValue<Boolean> enabled, Runnable action) {
        Hyperlink link = Widgets.link(Messages.get("scenario.link." + key), action);
        link.setId("scenario-link-" + key);
        link.disableProperty().bind(enabled.map(allowed -> !allowed));
        tools.add(link);
    }

    /** Makes a scenario, and has the user type its name. */
    private void name(Runnable maker) {
        maker.run();
        Platform.runLater(openManager()::focusName);
    }

    private ManagerView openManager() {
        if (managerTab == null) {
            managerTab = new BottomTab(
                    "scenario-tab",
                    810,
                    new SimpleStringProperty(Messages.get("scenario.manage")),
                    managers.get(),
                    tools);
        }
        ManagerView view = (ManagerView) managerTab.content();
        view.setOpen(true);
        shell.enlargeTabs(0.35);
        shell.tabs().open(managerTab, () -> view.setOpen(false));
        return view;
    }

    private void openSummary() {
        summaryOpen = true;
        summary.set(summaries.get());
        shell.tabs().open(summaryTab, () -> summaryOpen = false);
    }
}
