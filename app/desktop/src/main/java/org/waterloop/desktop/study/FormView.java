package org.waterloop.desktop.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.ValueBox;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Model;
import org.waterloop.model.ValueType;

/** The settings of a study, a line each. */
final class FormView extends VBox {
    FormView(StudyModel<?> study, ObservableValue<Model> model) {
        getStyleClass().add("study-form");
        study.fields().forEach(field -> getChildren().add(line(field, model, study::run)));
        Hyperlink reset =
                Widgets.link(Messages.get("study.reset"), () -> study.fields().forEach(FormField::reset));
        reset.setId(study.key() + "-reset");
        getChildren()
                .add(Widgets.shownWhen(
                        reset, new SimpleBooleanProperty(!study.fields().isEmpty())));
    }

    private static <V> Node line(FormField<V> field, ObservableValue<Model> model, Runnable run) {
        Setting<V> setting = field.setting();
        ValueType<?> type = setting.type();
        Region control = type instanceof ValueType.Flag
                ? tick(field)
                : type instanceof ValueType.Choice<?> choice ? list(field, choice) : box(field, model, run);
        control.setId(setting.key().replace('.', '-'));
        HBox row = Widgets.styled(new HBox(control), "form-row");
        if (!(control instanceof CheckBox)) {
            Label label = new Label(Messages.get(setting.key()));
            label.setLabelFor(control);
            label.setWrapText(true);
            row.getChildren().addAll(0, List.of(label, Widgets.spring()));
            control.getStyleClass().add("value-editor");
        }
        Label refusal = Widgets.label(field.refusal(), "refusal");
        refusal.setWrapText(true);
        Widgets.shownWhen(refusal, refusal.textProperty().isNotEmpty());
        return Widgets.shownWhen(new VBox(row, refusal), field.shown);
    }

    private static <V> Region tick(FormField<V> field) {
        CheckBox box = new CheckBox(Messages.get(field.setting().key()));
        box.setWrapText(true);
        field.value().subscribe(value -> box.setSelected(value.equals(Optional.of(true))));
        box.setOnAction(event -> field.set(field.setting().type().javaType().cast(box.isSelected())));
        return box;
    }

    private static <V> Region list(FormField<V> field, ValueType.Choice<?> choice) {
        ComboBox<V> box = new ComboBox<>();
        choice.choices()
                .forEach(each ->
                        box.getItems().add(field.setting().type().javaType().cast(each)));
        box.setConverter(Widgets.converter(each -> Messages.get(
                field.setting().key() + "." + ((Enum<?>) each).name().toLowerCase(Locale.ROOT))));
        field.value().subscribe(value -> value.ifPresent(box::setValue));
        box.valueProperty().subscribe((before, now) -> field.set(now));
        return box;
    }

    /** Enter runs the study, and Escape brings the last good value back. */
    private static Region box(FormField<?> field, ObservableValue<Model> model, Runnable run) {
        CustomTextField box = new ValueBox();
        Label unit = Widgets.label("", "unit");
        unit.setMinWidth(Region.USE_PREF_SIZE);
        box.setRight(unit);
        Widgets.shownWhen(unit, box.textProperty().isNotEmpty().or(box.focusedProperty()));
        box.setAlignment(field.belongsToProject() ? Pos.CENTER_LEFT : Pos.CENTER_RIGHT);
        if (field.setting().standard().isEmpty()) {
            box.setPromptText(Messages.get(field.setting().key() + ".empty"));
        }
        Runnable refresh = () -> {
            unit.setText(field.unit());
            if (field.refusal().getValue().isEmpty()) {
                box.setText(field.text());
            }
        };
        model.subscribe(now -> refresh.run());
        field.value().subscribe((before, now) -> refresh.run());
        field.refusal().subscribe((before, now) -> refresh.run());
        PendingInput.register(box, () -> field.enter(box.getText()));
        box.setOnAction(event -> {
            field.enter(box.getText());
            if (field.refusal().getValue().isEmpty()) {
                run.run();
            }
        });
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                box.setText(field.text());
                field.enter(field.text());
            }
        });
        return box;
    }
}
