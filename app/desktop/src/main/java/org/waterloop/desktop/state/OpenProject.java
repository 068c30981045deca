package org.waterloop.desktop.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Change;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.scenario.Overrides;
import org.waterloop.model.scenario.ScenarioEdits;
import org.waterloop.model.scenario.Variant;
import org.waterloop.model.scenario.Viewpoint;
import org.waterloop.workspace.Workspace;

/** The project in the window, as values to observe. Every edit passes through here, on the JavaFX thread. */
public final class OpenProject {
    private final ObjectProperty<@Nullable Workspace> workspace = new SimpleObjectProperty<>();
    private final ObjectProperty<Model> model = new SimpleObjectProperty<>(Model.empty());
    private final ObjectProperty<Model> whole = new SimpleObjectProperty<>(Model.empty());
    private final ObjectProperty<Optional<String>> scenario = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<History> history = new SimpleObjectProperty<>(History.NONE);
    private final BooleanProperty locked = new SimpleBooleanProperty();
    private final BooleanExpression open = workspace.isNotNull();
    private final BooleanExpression editable = open.and(locked.not());
    private final List<Runnable> switchListeners = new ArrayList<>();
    private final List<TypedText> typed = new ArrayList<>();

    /** Set before any listener runs, so that what they ask or edit goes with the model that they see. */
    private @Nullable String active;

    private @Nullable Overrides overrides;

    /** The steps that undo and redo would take, and how many edits the files lack. */
    public record History(Optional<String> undoName, Optional<String> redoName, int unsavedEdits) {
        static final History NONE = new History(Optional.empty(), Optional.empty(), 0);
    }

    /** As the active scenario has it, and without the scenarios. Empty while no project is open. */
    public ObservableValue<Model> model() {
        return model;
    }

    /** The base with its scenarios: what is saved. */
    public ObservableValue<Model> whole() {
        return whole;
    }

    /** The name of the active scenario; empty for the base. It changes after {@link #model} does. */
    public ObservableValue<Optional<String>> scenario() {
        return scenario;
    }

    /** The active scenario with its changes, which can become another while the model stays equal. */
    public ObservableValue<Optional<Scenario>> overridden() {
        return scenario.flatMap(name -> whole.map(model -> name.flatMap(model.all(Table.SCENARIOS)::find)));
    }

    /** The nodes and links that the active scenario has and the base lacks. */
    Set<ElementId> additions() {
        return whole.get().all(Table.SCENARIOS).stream()
                .flatMap(scenario -> scenario.changes().stream())
                .flatMap(change -> change instanceof Change.Put put
                        ? Stream.of(new ElementId(put.table(), put.element().id()))
                        : Stream.empty())
                .filter(id -> id.table().equals(Table.NODES) || id.table().equals(Table.LINKS))
                .filter(id ->
                        model.get().find(id).isPresent() && whole.get().find(id).isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** How the active scenario differs from what it builds on. */
    public Overrides overrides() {
        if (overrides == null) {
            overrides = Overrides.of(workspace().map(Workspace::model).orElse(Model.empty()), active);
        }
        return overrides;
    }

    /** Shows a scenario, and puts the edits that follow into it. Null is the base. */
    public void activate(@Nullable String name) {
        if (name != null && !whole.get().all(Table.SCENARIOS).has(name)) {
            throw new ProblemException(Problem.error("{0} does not exist", new ElementId(Table.SCENARIOS, name)));
        }
        show(whole.get(), name);
    }

    public ObservableValue<History> history() {
        return history;
    }

    public ObservableValue<Optional<Path>> file() {
        return workspace.map(open -> Optional.of(open.file())).orElse(Optional.empty());
    }

    /** For the outcome of a job: it is dropped if another project has taken this one's place by then. */
    public <T> Consumer<T> whileOpen(Consumer<T> next) {
        Optional<Path> owner = file().getValue();
        return outcome -> {
            if (owner.equals(file().getValue())) {
                next.accept(outcome);
            }
        };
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
        return new InputCheck(
                model.get(), workspace().map(open -> open.check(active)).orElse(List::of));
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
        forget();
        workspace().ifPresent(Workspace::close);
        workspace.set(next);
        refresh();
    }

    /** The same, but the caller closes the present one. */
    public void replaceBy(Workspace next) {
        forget();
        workspace.set(null);
        refresh();
        moveTo(next);
    }

    private void forget() {
        switchListeners.forEach(Runnable::run);
        typed.clear();
        active = null;
    }

    /** Goes on in a copy of this project, which is no switch: results and views stay. The caller closes the original. */
    public void moveTo(Workspace copy) {
        workspace.set(copy);
        refresh();
    }

    /** Gives the workspace, still open, to the project of another window, which may take more before this one forgets it. */
    public void handOver(OpenProject heir, Runnable inherit) {
        heir.switchTo(workspace.get());
        heir.activate(active);
        inherit.run();
        workspace.set(null);
        switchTo(null);
    }

    /**
     * Takes an edit of {@link #model}, which goes into the active scenario, or an edit of the scenarios themselves. Throws a
     * {@link ProblemException} with the reason if the edit is refused.
     */
    public void apply(String stepName, Edit edit) {
        applying(stepName, edit).run();
        refresh();
    }

    /** The work of {@link #apply}, for a background job between {@link #lock} and {@link #unlock}. */
    public Runnable applying(String stepName, Edit edit) {
        Workspace open = editableWorkspace();
        String into = active;
        String name = into == null || ScenarioEdits.isShared(edit) ? stepName : stepName + " (" + into + ")";
        return () -> open.apply(name, ScenarioEdits.within(open.model(), into, edit));
    }

    /** Goes to the scenario of the step, if it would not be seen from the active one. */
    public void undo() {
        retrace(Workspace::undo);
    }

    public void redo() {
        retrace(Workspace::redo);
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

    private Workspace editableWorkspace() {
        if (!editable.get()) {
            throw new ProblemException(Problem.error(Messages.get("project.busy")));
        }
        return workspace().orElseThrow();
    }

    private void retrace(Function<Workspace, Model> step) {
        Model after = step.apply(editableWorkspace());
        show(after, Viewpoint.showing(whole.get(), after, active));
    }

    private void refresh() {
        Model after = workspace().map(Workspace::model).orElse(Model.empty());
        show(after, Viewpoint.kept(whole.get(), after, active));
    }

    private void show(Model next, @Nullable String name) {
        active = name;
        overrides = null;
        Model shown = Variant.orBase(next, name).model();
        // Managing the scenarios leaves the views alone.
        boolean stays = !next.all(Table.SCENARIOS).isEmpty() && shown.equals(model.get());
        whole.set(next);
        if (!stays) {
            model.set(shown);
        }
        if (!scenario.get().equals(Optional.ofNullable(active))) {
            scenario.set(Optional.ofNullable(active));
        }
        history.set(workspace()
                .map(open -> new History(open.undoName(), open.redoName(), open.unsavedEdits()))
                .orElse(History.NONE));
    }
}
