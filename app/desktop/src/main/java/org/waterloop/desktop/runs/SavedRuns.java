package org.waterloop.desktop.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.output.RunProject;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.runs.RunEntry;
import org.waterloop.workspace.runs.RunLibrary;

/** The saved runs of the open project. The disk is used in the background. */
public final class SavedRuns {
    private final OpenProject project;
    private final Outcome outcome;
    private final UserHome home;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final ObjectProperty<Contents> contents = new SimpleObjectProperty<>(Contents.NONE);

    /** The runs with the size of their database, or why they cannot be listed. */
    public record Contents(List<RunEntry> runs, long bytes, String trouble) {
        static final Contents NONE = new Contents(List.of(), 0, "");

        static Contents of(RunLibrary library) {
            try {
                return new Contents(library.list(), library.size(), "");
            } catch (ProblemException refusal) {
                return new Contents(List.of(), 0, Terms.line(refusal.problems().get(0)));
            }
        }
    }

    public SavedRuns(OpenProject project, Outcome outcome, UserHome home, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.outcome = outcome;
        this.home = home;
        this.jobs = jobs;
        this.dialogs = dialogs;
        project.file().subscribe((before, now) -> contents.set(Contents.NONE));
    }

    /** As of the last change or {@link #refresh}. */
    public ObservableValue<Contents> contents() {
        return contents;
    }

    public Optional<RunLibrary> library() {
        return project.file().getValue().map(file -> new RunLibrary(home, file));
    }

    public void refresh() {
        work(Job.Kind.QUIET, (library, progress) -> Contents.of(library), contents::set);
    }

    /** Tells the user if not: a saved run vouches for its input, and a bare results file has only a stand-in. */
    boolean maySave() {
        if (!outcome.knowsInput()) {
            dialogs.showProblems(
                    Messages.get("runs.bare"), List.of(Problem.notice("{0}", Messages.get("runs.bareWhy"))));
        }
        return outcome.knowsInput();
    }

    /** Saves the results that are on show. */
    void save(String name, String description) {
        Results results = outcome.situation().getValue().results().orElseThrow();
        RunArchive run =
                new RunArchive(Disk.nameOf(project.file().getValue().orElseThrow()), results, outcome.statusLog());
        String scenario = project.scenario().getValue().orElse("");
        change(library -> library.save(name, description, scenario, run));
    }

    void describe(RunEntry run, String name, String description) {
        change(
                library -> library.describe(run.name(), name, description),
                () -> outcome.runs().rename(run.name(), name));
    }

    /** Asks first, since undo does not bring it back. */
    void delete(RunEntry run) {
        List<Dialogs.Answer<Boolean>> answers = List.of(
                new Dialogs.Answer<>(true, Messages.get("runs.delete")),
                new Dialogs.Answer<>(false, Messages.get("shell.cancel")));
        if (dialogs.ask(Messages.get("runs.sure", run.name()), Messages.get("runs.forGood"), answers, false)) {
            change(library -> library.delete(run.name()));
        }
    }

    void compact() {
        change(RunLibrary::compact);
    }

    /** On the model as it is now, whose elements are matched by name. */
    void show(RunEntry entry) {
        read(entry, run -> {
            outcome.runs().put(entry.name(), run.results());
            outcome.showLoaded(run.results(), run.log());
        });
    }

    void compareWith(RunEntry entry) {
        read(entry, run -> {
            outcome.runs().put(entry.name(), run.results());
            outcome.runs().compareWith(entry.name());
        });
    }

    /** Opens a copy of the model as it was calculated, with the run. */
    void openModel(RunEntry entry, ProjectFiles files) {
        record Copy(Path file, RunArchive run) {}
        work(
                Job.Kind.CANCELLABLE,
                (library, progress) -> {
                    RunArchive run = library.open(entry.name(), progress);
                    return new Copy(RunProject.copy(entry.name(), run, home), run);
                },
                copy -> files.open(
                        copy.file(),
                        () -> outcome.showLoaded(
                                copy.run().results(), copy.run().log())));
    }

    private void read(RunEntry entry, Consumer<RunArchive> then) {
        work(Job.Kind.CANCELLABLE, (library, progress) -> library.open(entry.name(), progress), then);
    }

    private void change(Consumer<RunLibrary> change) {
        change(change, () -> {});
    }

    private void change(Consumer<RunLibrary> change, Runnable then) {
        work(
                Job.Kind.AWAITED,
                (library, progress) -> {
                    change.accept(library);
                    return Contents.of(library);
                },
                now -> {
                    contents.set(now);
                    then.run();
                });
    }

    private <T> void work(Job.Kind kind, BiFunction<RunLibrary, Progress, T> work, Consumer<T> then) {
        library()
                .ifPresent(library -> jobs.start(new Job<T>(
                        Messages.get("runs.title"),
                        kind,
                        progress -> work.apply(library, progress),
                        project.whileOpen(then),
                        failure -> {
                            if (!(failure instanceof CancellationException)) {
                                dialogs.showFailure(Messages.get("runs.title"), failure);
                            }
                        })));
    }
}
