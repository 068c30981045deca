package org.waterloop.desktop.editor;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Units;
import org.waterloop.model.check.Validation;

/** One value that the user can change: a field of an element, or anything else that has a {@link ValueType}. */
public final class Input<V> {
    private final Slot<V> slot;
    private final OpenProject project;
    private final ObjectProperty<Optional<V>> value = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty refusal = new SimpleStringProperty("");

    public Input(Slot<V> slot, OpenProject project) {
        this.slot = slot;
        this.project = project;
        refresh();
    }

    public Slot<V> slot() {
        return slot;
    }

    public ObservableValue<Optional<V>> value() {
        return value;
    }

    /** Why the last value was refused; empty if it was not. */
    public ObservableValue<String> refusal() {
        return refusal;
    }

    public String unit() {
        return units().unit(slot.type().dimension()).symbol();
    }

    /** The value as it would be typed. */
    public String text() {
        return value.get()
                .map(present -> ValueText.write(slot.type(), present, units()))
                .orElse("");
    }

    /** The owner calls this when the model has changed, so that an input needs no listener that would outlive it. */
    public void refresh() {
        Optional<V> present = slot.read(model());
        if (!present.equals(value.get())) {
            value.set(present);
            forgetRefusal();
        }
    }

    public void forgetRefusal() {
        refusal.set("");
    }

    /** Text that is as it was shown changes nothing, so looking at a value never costs it digits. */
    public void enter(String typed) {
        if (typed.equals(text())) {
            forgetRefusal();
            return;
        }
        try {
            set(ValueText.read(slot.type(), typed, units()));
        } catch (ProblemException unreadable) {
            refuse(unreadable.problems().get(0).message());
        }
    }

    public void set(Optional<V> wanted) {
        forgetRefusal();
        Optional<Message> objection = wanted.isEmpty() && !slot.isOptional()
                ? Optional.of(Message.of(Messages.get("editor.required")))
                : wanted.flatMap(present -> Validation.objection(slot.type(), present, model(), units()));
        if (objection.isPresent()) {
            refuse(objection.get());
        } else if (!wanted.equals(value.get())) {
            try {
                project.apply(slot.stepName(), slot.edit(wanted));
                refresh();
            } catch (ProblemException refused) {
                refuse(refused.problems().get(0).message());
            }
        }
    }

    Model model() {
        return project.model().getValue();
    }

    private void refuse(Message reason) {
        refusal.set(Terms.capitalised(Terms.sentence(reason)));
    }

    private Units units() {
        return Units.of(model().options());
    }
}
