package org.waterloop.desktop.ensemble;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.Studies;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.desktop.study.StudyTab;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.model.ElementId;
import org.waterloop.workspace.UserHome;

/** Studies > Ensembles: the tabs that run an ensemble, list its cases and place sensors, and the banner of a case. */
public final class EnsembleFeature {
    private static final int PLACE = 700;

    private final Shell shell;
    private final OpenProject project;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final CaseBrowser browser;
    private final BottomTab cases;

    public EnsembleFeature(Shell shell, OpenProject project, Outcome outcome, Clock clock, Jobs jobs, Dialogs dialogs) {
        this.shell = shell;
        this.project = project;
        this.jobs = jobs;
        this.dialogs = dialogs;
        browser = new CaseBrowser(project, outcome, clock, jobs, dialogs);
        cases = new BottomTab(
                "ensemble-cases-tab",
                1000 + PLACE + 20,
                new SimpleStringProperty(Messages.get("ensemble.casesTab")),
                new CasesView(browser, project.model()),
                List.of());
    }

    public void install(Studies studies, Selection selection, ProjectFiles files, UserHome home) {
        DatabaseOpener opener = new DatabaseOpener(project, files::open, home, jobs, dialogs, this::browse);
        EnsembleStudy study = new EnsembleStudy(project, dialogs);
        StudyTab<EnsembleStudy.Answer> setup = studies.add(PLACE, study);
        SetupInputs.addTo(setup, study, project, selection, jobs);
        setup.keep(study.caseFile, study.ticked, study.lastDatabase);
        setup.model().whenFinished(answer -> {
            browser.close();
            opener.open(answer.written().file(), answer.groups());
            if (!answer.written().problems().isEmpty()) {
                dialogs.showProblems(
                        Messages.get("ensemble.warnings"), answer.written().problems());
            }
        });
        ObservableValue<Boolean> inCase = browser.shown().map(Optional::isPresent);
        shell.commands()
                .add(new Command("ensemble.open", MainMenu.STUDIES, PLACE + 10, opener::choose)
                        .enabledWhen(files.isIdle()));
        shell.commands()
                .add(new Command("ensemble.showCases", MainMenu.STUDIES, PLACE + 20, this::openCases)
                        .enabledWhen(browser.database().map(Optional::isPresent)));
        shell.commands()
                .add(new Command("ensemble.leave", MainMenu.STUDIES, PLACE + 30, browser::leave).enabledWhen(inCase));
        shell.addBanner(Widgets.shownWhen(banner(), inCase));
        browser.overlay()
                .subscribe((before, now) -> studies.colourMeanwhile(now, () -> {
                    if (!now.isEmpty()) {
                        browser.onMap.set(false);
                    }
                }));
        browser.database().subscribe((before, now) -> {
            if (now.isEmpty()) {
                shell.tabs().remove(cases);
            }
        });
        addSensors(studies, selection);
    }

    /** Has the database of the window that this one replaces, with its case. */
    public void takeOver(EnsembleFeature other) {
        other.browser.database().getValue().ifPresent(database -> {
            browse(database);
            browser.chooseSpecies(other.browser.species().getValue());
            other.browser.shown().getValue().ifPresent(shown -> browser.show(shown.number()));
        });
    }

    private void addSensors(Studies studies, Selection selection) {
        StudyTab<SensorsStudy.Answer> tab = studies.add(PLACE + 40, new SensorsStudy(browser));
        StudyModel<SensorsStudy.Answer> frame = tab.model();
        studies.whenTurningFrom(tab, browser::leave);
        browser.shown().subscribe((before, now) -> {
            // A case has the map, until the user leaves it.
            frame.colour(now.isEmpty() ? frame.table().getValue().overlay() : Overlay.NONE);
        });
        frame.table().subscribe((before, now) -> {
            if (tab.isShowing().get()) {
                browser.leave();
            }
        });
        browser.database().subscribe((before, now) -> frame.clear());
        tab.addAction(
                new Command(
                                "sensors.select",
                                MainMenu.STUDIES,
                                PLACE + 50,
                                () -> frame.answer()
                                        .getValue()
                                        .ifPresent(answer -> selection.set(answer.sensors().stream()
                                                .map(node -> ElementId.node(
                                                        answer.database().nodeName(node)))
                                                .filter(node -> project.model()
                                                        .getValue()
                                                        .find(node)
                                                        .isPresent())
                                                .toList())))
                        .enabledWhen(frame.answer().map(Optional::isPresent)),
                Messages.get("sensors.selectLink"));
    }

    private void browse(Database database) {
        browser.use(database);
        openCases();
    }

    private void openCases() {
        shell.enlargeTabs(0.35);
        shell.tabs().open(cases, browser::leave);
    }

    private HBox banner() {
        Hyperlink leave = Widgets.link(Messages.get("ensemble.leaveLink"), browser::leave);
        leave.setId("ensemble-leave-link");
        Label text = Widgets.label(
                browser.shown().map(shown -> shown.map(ShownCase::label).orElse("")), "news");
        text.setId("ensemble-shown");
        return Widgets.banner(text, leave);
    }
}
