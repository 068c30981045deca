package org.waterloop.desktop.viewer;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.formats.text.Disk;
import org.waterloop.simulation.Results;

/** Report > Any File and Summary Output. Each opens a window, so that two runs can be laid side by side. */
public final class ViewerFeature {
    private final Shell shell;
    private final OpenProject project;
    private final Jobs jobs;
    private final Dialogs dialogs;

    private ViewerFeature(Shell shell, OpenProject project, Jobs jobs, Dialogs dialogs) {
        this.shell = shell;
        this.project = project;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    public static void install(Shell shell, OpenProject project, Outcome outcome, Jobs jobs, Dialogs dialogs) {
        ViewerFeature feature = new ViewerFeature(shell, project, jobs, dialogs);
        shell.commands().add(new Command("viewer.anyFile", MainMenu.REPORT, 100, feature::showFile));
        shell.commands()
                .add(new Command("viewer.summary", MainMenu.REPORT, 110, () -> feature.showSummary(outcome))
                        .enabledWhen(outcome.situation()
                                .map(now -> now.wholeResults().isPresent())));
    }

    private void showFile() {
        dialogs.chooseFileToOpen(
                        Messages.get("viewer.choose"),
                        project.file()
                                .getValue()
                                .map(file -> file.toAbsolutePath().getParent()),
                        List.of(new Dialogs.FileKind(Messages.get("viewer.allFiles"), List.of("*"))))
                .ifPresent(file -> show(Disk.nameOf(file), () -> TextSources.ofFile(file, TextSources.LIMIT)));
    }

    private void showSummary(Outcome outcome) {
        Results results = outcome.situation().getValue().results().orElseThrow();
        StatusLog log = outcome.statusLog();
        String name = project.file().getValue().map(Disk::nameOf).orElse("");
        show(Messages.get("viewer.summaryOf", name), () -> TextSources.ofRun(results, name, log, TextSources.LIMIT));
    }

    private void show(String title, Supplier<List<String>> source) {
        jobs.start(new Job<>(
                Messages.get("viewer.reading", title),
                Job.Kind.AWAITED,
                progress -> source.get(),
                lines -> {
                    TextView view = new TextView(title, lines);
                    shell.tabs()
                            .openWindow(new BottomTab(
                                    "viewer",
                                    0,
                                    new SimpleStringProperty(title),
                                    view,
                                    List.of(new FindBox(view, jobs))));
                },
                failure -> dialogs.showFailure(Messages.get("viewer.unreadable", title), failure)));
    }
}
