package org.waterloop.desktop.security;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.Studies;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.desktop.study.StudyTab;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.printable.Printable;
import org.waterloop.figures.security.SecurityReport;
import org.waterloop.study.security.Assessment;

/** The Supply security tab, its commands, and the banner of a failure run. */
public final class SecurityFeature {
    private SecurityFeature() {}

    /** The exporter asks where a report is to go, and writes it. */
    public static void install(
            Shell shell,
            Studies studies,
            OpenProject project,
            Outcome outcome,
            Selection selection,
            Consumer<Printable> exporter,
            Jobs jobs,
            Dialogs dialogs) {
        SecurityStudy study = new SecurityStudy();
        StudyTab<Assessment> tab = studies.add(110, study);
        StudyModel<Assessment> frame = tab.model();
        SecurityModel security = new SecurityModel(study, frame, project, outcome, jobs, dialogs);
        Node side = new FailureView(security, selection, project.model());
        security.failure().subscribe(failure -> tab.setSide(failure.map(present -> side)));
        tab.onClosed(security::leave);
        studies.whenTurningFrom(tab, security::leave);
        tab.keep(security.byShortfall(), security.wanted());

        ObservableValue<Boolean> answered = frame.answer().map(Optional::isPresent);
        tab.addAction(
                new Command(
                                "security.report",
                                MainMenu.STUDIES,
                                120,
                                () -> frame.answer()
                                        .getValue()
                                        .ifPresent(answer -> exporter.accept(
                                                SecurityReport.of(answer, frame.scenario(), ColourCoding.wording()))))
                        .enabledWhen(answered),
                Messages.get("security.reportLink"));
        BooleanProperty byShortfall = security.byShortfall();
        shell.commands()
                .add(new Command(
                                "security.byShortfall",
                                MainMenu.STUDIES,
                                130,
                                () -> byShortfall.set(!byShortfall.get()))
                        .checkedWhen(byShortfall)
                        .enabledWhen(answered));
        CheckBox box = new CheckBox(Messages.get("security.byShortfallBox"));
        box.setId("security-by-shortfall");
        box.selectedProperty().bindBidirectional(byShortfall);
        tab.addControl(Widgets.shownWhen(box, answered));

        ObservableValue<Boolean> inFailure = security.failure().map(Optional::isPresent);
        shell.commands()
                .add(new Command("security.leave", MainMenu.STUDIES, 140, security::leave).enabledWhen(inFailure));
        shell.addBanner(Widgets.shownWhen(banner(outcome, security), inFailure));
    }

    private static Node banner(Outcome outcome, SecurityModel security) {
        Hyperlink leave = Widgets.link(Messages.get("security.leaveLink"), security::leave);
        leave.setId("security-leave-link");
        Label text = Widgets.label(outcome.trial(), "news");
        text.setId("security-trial");
        return Widgets.banner(text, leave);
    }
}
