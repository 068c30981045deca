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
import org.waterloop.model.ValueType;
import org.waterloop.model.scenario.Overrides;

/** One value that the user can change: a field of an element, or anything else that has a {@link ValueType}. */
public final class Input<V> {
    /** An empty box leaves values that differ as they are, so it takes this to empty them all. */
    private static final String CLEAR = "-";

    private final Slot<V> slot;
    private final OpenProject project;
    private final ObjectProperty<Optional<V>> value = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty refusal = new SimpleStringProperty("");

    private final StringProperty caution = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Departure>> departure = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Look> look = new SimpleObjectProperty<>(new Look("", "", "", false));

    /** All that a control shows, which can change with the model's units while the value stays. */
    record Look(String text, String unit, String prompt, boolean mixed) {}

    /**
     * A value in a scenario that is not simply that of the base.
     *
     * @param others what the base has, and the scenario in between if that has something else
     * @param own whether the active scenario sets it, and so can revert it
     */
    public record Departure(String others, boolean own) {}

    public Input(Slot<V> slot, OpenProject project) {
        this.slot = slot;
        this.project = project;
        refresh();
    }

    Slot<V> slot() {
        return slot;
    }

    ObservableValue<Optional<V>> value() {
        return value;
    }

    /** Why the last value was refused; empty if it was not. */
    public ObservableValue<String> refusal() {
        return refusal;
    }

    /** What is wrong with the value that the model has; empty if nothing is. */
    public ObservableValue<String> caution() {
        return caution;
    }

    public ObservableValue<Optional<Departure>> departure() {
        return departure;
    }

    /** Has the active scenario inherit the value again. */
    public void revert() {
        try {
            slot.revert(project.overrides())
                    .ifPresent(edit -> project.apply(Messages.get("scenario.step.inherit", slot.stepName()), edit));
            refresh();
        } catch (ProblemException refused) {
            refuse(refused.problems().get(0).message());
        }
    }

    private Departure departure(Overrides overrides, boolean own) {
        String inBase = textIn(overrides.base());
        String inParent = textIn(overrides.inherited());
        String others = Messages.get("scenario.inherited", Messages.get("scenario.base"), inBase);
        if (own && !inParent.equals(inBase)) {
            others +=
                    "\n" + Messages.get("scenario.inherited", overrides.parent().orElse(""), inParent);
        }
        return new Departure(others, own);
    }

    private String textIn(Model other) {
        return slot.read(other)
                .map(present -> (ValueText.write(slot.type(), present, units()) + " " + unit()).strip())
                .filter(written -> !written.isEmpty())
                .orElseGet(() -> Messages.get(slot.isMixed(other) ? "editor.mixed" : "scenario.empty"));
    }

    /** What an empty control shows: that values differ, or the value that is inherited. */
    public String prompt() {
        return look.get().prompt();
    }

    ObservableValue<Look> look() {
        return look;
    }

    String unit() {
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
        Model model = model();
        Optional<V> present = slot.read(model);
        if (!present.equals(value.get())) {
            value.set(present);
            forgetRefusal();
        }
        boolean mixed = present.isEmpty() && slot.isMixed(model);
        String prompt = mixed
                ? Messages.get("editor.mixed")
                : slot.inherited(model)
                        .map(inherited -> ValueText.write(slot.type(), inherited, units()))
                        .orElse("");
        look.set(new Look(text(), unit(), prompt, mixed));
        caution.set(slot.caution(model).map(Input::sentence).orElse(""));
        Overrides overrides = project.overrides();
        boolean own = slot.revert(overrides).isPresent();
        departure.set(own || slot.departs(overrides) ? Optional.of(departure(overrides, own)) : Optional.empty());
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
        replace(look.get().mixed() && typed.strip().equals(CLEAR) ? "" : typed);
    }

    /** Takes the text whatever was shown, so no text also empties values that differ. */
    public void replace(String meant) {
        try {
            set(meant.isBlank() && slot.isOptional() ? Optional.empty() : ValueText.read(slot.type(), meant, units()));
        } catch (ProblemException unreadable) {
            refuse(unreadable.problems().get(0).message());
        }
    }

    public void set(Optional<V> wanted) {
        forgetRefusal();
        try {
            Optional<Message> objection = ValueText.objection(slot.type(), slot.isOptional(), wanted, model(), units())
                    .or(() -> wanted.flatMap(present -> slot.objection(present, model())));
            if (objection.isPresent()) {
                refuse(objection.get());
            } else if (!wanted.equals(value.get()) || look.get().mixed()) {
                project.apply(slot.stepName(), slot.edit(wanted));
                refresh();
            }
        } catch (ProblemException refused) {
            refuse(refused.problems().get(0).message());
        }
    }

    Model model() {
        return project.model().getValue();
    }

    private void refuse(Message reason) {
        refusal.set(sentence(reason));
    }

    /** A name at the start keeps its letter case. */
    private static String sentence(Message reason) {
        String sentence = Terms.sentence(reason);
        return reason.template().startsWith("{0}:") ? sentence : Terms.capitalised(sentence);
    }

    private Units units() {
        return Units.of(model().options());
    }
}
