package org.waterloop.desktop.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.edit.Edit;
import org.waterloop.workspace.Workspace;

/** The project in the window, as values to observe. Every edit passes through here, on the JavaFX thread. */
public final class OpenProject {
    private final ObjectProperty<@Nullable Workspace> workspace = new SimpleObjectProperty<>();
    private final ObjectProperty<Model> model = new SimpleObjectProperty<>(Model.empty());
    private final ObjectProperty<History> history = new SimpleObjectProperty<>(History.NONE);
    private final BooleanProperty locked = new SimpleBooleanProperty();
    private final BooleanExpression open = workspace.isNotNull();
    private final BooleanExpression editable = open.and(locked.not());
    private final List<Runnable> switchListeners = new ArrayList<>();
    private final List<TypedText> typed = new ArrayList<>();

    /** The steps that undo and redo would take, and how many edits the files lack. */
    public record History(Optional<String> undoName, Optional<String> redoName, int unsavedEdits) {
        static final History NONE = new History(Optional.empty(), Optional.empty(), 0);
    }

    /** Empty while no project is open. */
    public ObservableValue<Model> model() {
        return model;
    }

    public ObservableValue<History> history() {
        return history;
    }

    public ObservableValue<Optional<Path>> file() {
        return workspace.map(open -> Optional.of(open.file())).orElse(Optional.empty());
    }

    public BooleanExpression isOpen() {
        return open;
    }

    /** Open, and not in the hands of a background job. */
    public BooleanExpression isEditable() {
        return editable;
    }

    public Optional<Workspace> workspace() {
        return Optional.ofNullable(workspace.get());
    }

    public InputCheck check() {
        return new InputCheck(model.get(), workspace().map(Workspace::check).orElse(List::of));
    }

    /** Runs just before another project, or none, takes this one's place: the time to forget what belongs to it. */
    public void onSwitch(Runnable listener) {
        switchListeners.add(listener);
    }

    /** Has the user asked about this text before the present project is left. */
    public void guard(TypedText text) {
        typed.add(text);
    }

    public List<TypedText> typedTexts() {
        return List.copyOf(typed);
    }

    /** Closes the present workspace, which keeps its unsaved edits, and shows this one. */
    public void switchTo(@Nullable Workspace next) {
        switchListeners.forEach(Runnable::run);
        typed.clear();
        workspace().ifPresent(Workspace::close);
        workspace.set(next);
        refresh();
    }

    /** Gives the workspace, still open, to the project of another window, which may take more before this one forgets it. */
    public void handOver(OpenProject heir, Runnable inherit) {
        heir.switchTo(workspace.get());
        inherit.run();
        workspace.set(null);
        switchTo(null);
    }

    /** Throws a {@link ProblemException} with the reason if the edit is refused. */
    public void apply(String stepName, Edit edit) {
        change(open -> open.apply(stepName, edit));
    }

    public void undo() {
        change(Workspace::undo);
    }

    public void redo() {
        change(Workspace::redo);
    }

    /** Refuses edits until {@link #unlock}: they would wait for the background job, and the window with them. */
    public void lock() {
        locked.set(true);
    }

    /** Also shows what the job did to the workspace. */
    public void unlock() {
        locked.set(false);
        refresh();
    }

    private void change(Consumer<Workspace> change) {
        if (!editable.get()) {
            throw new ProblemException(Problem.error(Messages.get("project.busy")));
        }
        change.accept(workspace().orElseThrow());
        refresh();
    }

    private void refresh() {
        model.set(workspace().map(Workspace::model).orElse(Model.empty()));
        history.set(workspace()
                .map(open -> new History(open.undoName(), open.redoName(), open.unsavedEdits()))
                .orElse(History.NONE));
    }
}
