package org.waterloop.desktop.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.simulation.Results;

/**
 * The runs that are held in memory under a name, one of which may be the reference that the results on show are
 * compared with. They belong to the open project. Use it on the JavaFX thread.
 */
public final class Runs {
    private final ObjectProperty<List<Named>> all = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Named>> reference = new SimpleObjectProperty<>(Optional.empty());

    private final BooleanProperty onMap = new SimpleBooleanProperty(true);

    /**
     * A run, and what the user knows it by.
     *
     * @param knowsInput false for a bare results file, whose model is only a stand-in for the one that was calculated
     */
    public record Named(String name, Results results, boolean knowsInput) {
        Named(String name, Results results) {
            this(name, results, true);
        }
    }

    Runs() {}

    /** In the order in which their names first came. */
    public ObservableValue<List<Named>> all() {
        return all;
    }

    public ObservableValue<Optional<Named>> reference() {
        return reference;
    }

    /** Whether the map shows differences while there is a reference. */
    public BooleanProperty onMap() {
        return onMap;
    }

    public Optional<Named> find(String name) {
        return all.get().stream().filter(run -> run.name().equals(name)).findFirst();
    }

    /** Empty for results that are not held here. */
    Optional<String> nameOf(Results results) {
        return all.get().stream()
                .filter(run -> run.results().equals(results))
                .map(Named::name)
                .findFirst();
    }

    /** Takes the place of a run of the same name, also as the reference. */
    public void put(String name, Results results) {
        put(new Named(name, results));
    }

    public void put(Named run) {
        String name = run.name();
        List<Named> next = new ArrayList<>(all.get());
        find(name).ifPresentOrElse(old -> next.set(next.indexOf(old), run), () -> next.add(run));
        all.set(List.copyOf(next));
        if (isReference(name)) {
            reference.set(Optional.of(run));
        }
    }

    /** The reference stays the reference. Does nothing if no run has the name. */
    public void rename(String name, String wanted) {
        find(name).filter(run -> !name.equals(wanted)).ifPresent(run -> {
            put(new Named(wanted, run.results(), run.knowsInput()));
            if (isReference(name)) {
                compareWith(wanted);
            }
            remove(name);
        });
    }

    public void remove(String name) {
        if (isReference(name)) {
            stopComparing();
        }
        all.set(all.get().stream().filter(run -> !run.name().equals(name)).toList());
    }

    /** Makes the run of this name, which must be here, the reference. */
    public void compareWith(String name) {
        reference.set(Optional.of(find(name).orElseThrow()));
    }

    public void stopComparing() {
        reference.set(Optional.empty());
    }

    void clear() {
        stopComparing();
        all.set(List.of());
    }

    void takeOver(Runs other) {
        all.set(other.all.get());
        onMap.set(other.onMap.get());
        reference.set(other.reference.get());
    }

    private boolean isReference(String name) {
        return reference.get().filter(run -> run.name().equals(name)).isPresent();
    }
}
