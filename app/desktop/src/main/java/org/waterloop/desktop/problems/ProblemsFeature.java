package org.waterloop.desktop.problems;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.Region;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** The tab that lists what is wrong with the files, the model and the last run. */
public final class ProblemsFeature {
    private ProblemsFeature() {}

    /** Gives a link with their number, for where no tab can push it out of view. */
    public static Node install(
            Shell shell,
            OpenProject project,
            Outcome outcome,
            Selection selection,
            EditorWindows editors,
            Jobs jobs,
            Dialogs dialogs) {
        ProblemList problems = new ProblemList(project, outcome, selection, editors::open, jobs);
        BottomTab tab = new BottomTab(
                "problems-tab",
                900,
                problems.title(),
                new ProblemsView(problems, new SourceLines(project, jobs, dialogs)),
                List.of());
        shell.tabs().add(tab);
        shell.commands()
                .add(new Command(
                                "problems.show",
                                MainMenu.REPORT,
                                910,
                                () -> shell.tabs().goTo(tab))
                        .enabledWhen(project.isOpen()));
        outcome.onErrors(() -> shell.tabs().show(tab));
        problems.hasErrors().subscribe(errors -> {
            if (errors && !shell.tabs().isFocusWithin()) {
                shell.tabs().show(tab);
            }
        });
        Hyperlink count = Widgets.link("", () -> shell.tabs().goTo(tab));
        count.setId("status-problems");
        count.setMinWidth(Region.USE_PREF_SIZE);
        count.textProperty().bind(problems.all().map(all -> Messages.count("problems.inStatus", all.size())));
        problems.hasErrors()
                .subscribe(errors -> count.pseudoClassStateChanged(PseudoClass.getPseudoClass("errors"), errors));
        return Widgets.shownWhen(
                count, project.isOpen().flatMap(open -> problems.all().map(all -> open && !all.isEmpty())));
    }
}
