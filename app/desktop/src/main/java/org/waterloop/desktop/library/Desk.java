package org.waterloop.desktop.library;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Units;
import org.waterloop.model.edit.Edit;

/** One editor's way to the project: the model to show, the steps to take, and why the last was refused. */
public final class Desk {
    private final OpenProject project;
    private final ObservableValue<Model> model;
    private final List<Consumer<Subject>> revealListeners = new ArrayList<>();
    private final StringProperty refusal = new SimpleStringProperty("");

    /** The model is followed only while the editor is in use, so that a closed one costs an edit nothing. */
    Desk(OpenProject project, ObservableValue<Boolean> inUse) {
        this.project = project;
        this.model = project.model().when(inUse);
        model.subscribe(changed -> forgetRefusal());
    }

    public OpenProject project() {
        return project;
    }

    public ObservableValue<Model> models() {
        return model;
    }

    public Model model() {
        return model.getValue();
    }

    public Units units() {
        return Units.of(model().options());
    }

    public boolean isAleid() {
        return project.file()
                .getValue()
                .filter(file -> Endings.has(file, ".PRO"))
                .isPresent();
    }

    /** Empty if nothing was refused. */
    ObservableValue<String> refusal() {
        return refusal;
    }

    /** Takes one undo step, and tells whether that was possible. */
    public boolean apply(String stepName, Edit edit) {
        return attempt(() -> project.apply(stepName, edit));
    }

    /** Shows the reason if the work throws a {@link ProblemException}, and tells whether it went well. */
    public boolean attempt(Runnable work) {
        forgetRefusal();
        try {
            work.run();
            return true;
        } catch (ProblemException refused) {
            refusal.set(sentence(refused.problems().get(0).message()));
            return false;
        }
    }

    /** Tells the editor what it is opened at. */
    public void onReveal(Consumer<Subject> listener) {
        revealListeners.add(listener);
    }

    void reveal(Subject subject) {
        revealListeners.forEach(listener -> listener.accept(subject));
    }

    public void forgetRefusal() {
        refusal.set("");
    }

    /** For {@link #attempt}, with the key of a message. */
    public static ProblemException refusal(String key, Object... arguments) {
        return new ProblemException(Problem.error("{0}", Messages.get(key, arguments)));
    }

    public static String sentence(Message message) {
        return Terms.capitalised(Terms.sentence(message));
    }
}
