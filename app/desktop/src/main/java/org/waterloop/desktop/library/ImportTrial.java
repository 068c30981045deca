package org.waterloop.desktop.library;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Failures;
import org.waterloop.model.edit.Edit;

/**
 * An import that is tried out in the background whenever a choice changes, and then taken just as it was shown.
 *
 * @param <T> what the import would give
 */
public final class ImportTrial<T> {
    private final OpenProject project;
    private final Jobs jobs;
    private final Latest<T> outcome;
    private final ObjectProperty<Stage> stage = new SimpleObjectProperty<>(Stage.WAITING);

    /** How far the import has come. Once it is done, the outcome stays as its report. */
    public enum Stage {
        WAITING,
        TRYING,
        READY,
        IMPORTING,
        DONE
    }

    /**
     * The plan is asked on the JavaFX thread, and gives the work for the background.
     *
     * @param nothing the outcome without anything to import, from the reason for that
     */
    public ImportTrial(
            OpenProject project,
            Jobs jobs,
            Supplier<Supplier<T>> plan,
            Function<String, T> nothing,
            Predicate<T> importable) {
        this.project = project;
        this.jobs = jobs;
        outcome = new Latest<>(
                jobs,
                nothing.apply(""),
                plan,
                failure -> nothing.apply(
                        Desk.sentence(Failures.problems(failure).get(0).message())));
        outcome.value()
                .subscribe(() -> stage.set(importable.test(outcome.value().getValue()) ? Stage.READY : Stage.WAITING));
    }

    public ObservableValue<T> outcome() {
        return outcome.value();
    }

    public ObservableValue<Stage> stage() {
        return stage;
    }

    public void retry() {
        stage.set(Stage.TRYING);
        outcome.refresh();
        outcome.wanted().set(true);
    }

    /** For a change of the model. The report of an import stays until that import is undone. */
    public void modelChanged(Predicate<T> wasTriedOnIt) {
        if (stage.get() == Stage.DONE ? wasTriedOnIt.test(outcome().getValue()) : stage.get() != Stage.IMPORTING) {
            retry();
        }
    }

    /** Takes the edit as one step if the outcome is up to date. */
    public void apply(String stepName, Edit edit, Runnable onDone, Consumer<Throwable> onFailure) {
        if (stage.get() == Stage.READY && project.isEditable().get()) {
            stage.set(Stage.IMPORTING);
            new LargeEdit(stepName, edit)
                    .apply(
                            project,
                            jobs,
                            () -> {
                                finish(Stage.DONE);
                                onDone.run();
                            },
                            failure -> {
                                finish(Stage.READY);
                                onFailure.accept(failure);
                            });
        }
    }

    /** If a choice was changed meanwhile, the outcome is no longer that of this import. */
    private void finish(Stage next) {
        if (stage.get() == Stage.IMPORTING) {
            stage.set(next);
        }
    }
}
