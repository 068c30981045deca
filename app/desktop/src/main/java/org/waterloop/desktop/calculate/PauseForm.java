package org.waterloop.desktop.calculate;

import java.time.Duration;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.ValueText;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Options;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.simulation.Pauses;

/** The pauses of a run, while the user types them. */
final class PauseForm {
    private final BooleanProperty eachSolution = new SimpleBooleanProperty();
    private final StringProperty at = new SimpleStringProperty();
    private final StringProperty interval = new SimpleStringProperty();
    private final StringBinding refusal = Bindings.createStringBinding(this::objection, at, interval);

    private PauseForm(Pauses present) {
        eachSolution.set(present.afterEachSolution());
        at.set(Optional.ofNullable(present.at()).map(Times::format).orElse(""));
        interval.set(Optional.ofNullable(present.interval()).map(Times::format).orElse(""));
    }

    /** Empty if the user cancels. */
    static Optional<Pauses> ask(Dialogs dialogs, Pauses present, String action) {
        PauseForm form = new PauseForm(present);
        return dialogs.fillIn(
                        Messages.get("calculate.pauses"),
                        form::view,
                        new SimpleStringProperty(action),
                        form.refusal.isEmpty())
                ? Optional.of(form.pauses())
                : Optional.empty();
    }

    private Pauses pauses() {
        return new Pauses(
                eachSolution.get(),
                time(at).orElse(null),
                time(interval).filter(span -> !span.isZero()).orElse(null));
    }

    private static Optional<Duration> time(StringProperty typed) {
        return ValueText.read(
                new ValueType.Time(Duration.ZERO), typed.get(), Units.of(Options.defaults()), Numerals.ofUser());
    }

    private String objection() {
        try {
            pauses();
            return "";
        } catch (ProblemException unreadable) {
            return Terms.line(unreadable.problems().get(0));
        }
    }

    private Node view() {
        CheckBox each = new CheckBox(Messages.get("calculate.eachSolution"));
        each.setId("pause-each");
        each.selectedProperty().bindBidirectional(eachSolution);
        VBox form = new VBox(
                row("calculate.at", "pause-at", at),
                row("calculate.interval", "pause-interval", interval),
                each,
                Editors.remark(refusal, "refusal"),
                Editors.remark(new SimpleStringProperty(Messages.get("calculate.pausesText")), "muted"));
        Theme.style(form, "calculate");
        return Widgets.styled(form, "pause-form");
    }

    private static Node row(String key, String id, StringProperty text) {
        TextField box = new TextField();
        box.setId(id);
        box.setPromptText(Messages.get("calculate.timeFormat"));
        box.textProperty().bindBidirectional(text);
        Label label = new Label(Messages.get(key));
        label.setLabelFor(box);
        return new HBox(label, Widgets.spring(), box);
    }
}
