package org.waterloop.desktop.stations;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.ValueText;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Element;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;

/** An element to choose, numbers to type, and an answer that follows each key. */
final class CalculatorForm<E extends Element> extends VBox {
    private final Model model;
    private final ComboBox<E> subjects;

    CalculatorForm(Model model, String key, List<E> all, E first) {
        this.model = model;
        Theme.style(this, "stations");
        getStyleClass().add("calculator");
        subjects = new ComboBox<>(FXCollections.observableArrayList(all));
        subjects.setConverter(Widgets.converter(Element::id));
        subjects.setValue(first);
        addRow(key, "", subjects);
        sceneProperty()
                .subscribe((before, scene) -> Platform.runLater(
                        () -> Optional.ofNullable(lookup(".text-field")).ifPresent(field -> field.requestFocus())));
    }

    ObservableValue<E> subject() {
        return subjects.valueProperty();
    }

    /** In the model's units; empty while the text is no fit number. Choosing an element fills in its suggestion, if it has one. */
    ObservableValue<Optional<Double>> number(
            String key, ValueType.Decimal type, Function<E, Optional<Double>> suggestion) {
        Units units = Units.of(model.options());
        TextField field = new TextField();
        StringProperty refusal = new SimpleStringProperty("");
        ObjectProperty<Optional<Double>> value = new SimpleObjectProperty<>(Optional.empty());
        field.textProperty().subscribe(text -> {
            try {
                Optional<Double> read = ValueText.read(type, text, units, Numerals.ofUser());
                Optional<Message> objection = ValueText.objection(type, true, read, model, units);
                refusal.set(objection.map(Desk::sentence).orElse(""));
                value.set(read.filter(number -> objection.isEmpty()));
            } catch (ProblemException unreadable) {
                refusal.set(Desk.sentence(unreadable.problems().get(0).message()));
                value.set(Optional.empty());
            }
        });
        subject()
                .subscribe(chosen -> suggestion
                        .apply(chosen)
                        .ifPresent(number -> field.setText(ValueText.write(type, number, units))));
        addRow(key, " (" + units.unit(type.dimension()).symbol() + ")", field);
        getChildren().add(Editors.remark(refusal, "refusal"));
        return value;
    }

    void answer(ObservableValue<String> text) {
        Label answer = Widgets.label(text, "answer");
        answer.setId("stations-answer");
        answer.setWrapText(true);
        VBox.setVgrow(answer, Priority.ALWAYS);
        getChildren().add(answer);
    }

    private void addRow(String key, String unit, Region control) {
        Label label = new Label(Messages.get(key) + unit);
        label.setLabelFor(control);
        control.setId(key.replace('.', '-'));
        getChildren()
                .add(Widgets.styled(new HBox(label, Widgets.spring(), Widgets.styled(control, "entry")), "form-row"));
    }
}
