package org.waterloop.desktop.editor;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Elements;
import org.waterloop.model.ValueType;

/** Chooses the control for an input by its type. */
public final class Editors {
    private Editors() {}

    /** A form's row: the label, the control, and below them the reason when a value is refused. */
    public static Node row(Input<?> input) {
        Region control = control(input);
        control.setId("field-" + input.slot().key());
        input.refusal()
                .subscribe(reason ->
                        control.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), !reason.isEmpty()));
        Label label = new Label(input.slot().label());
        label.setLabelFor(control);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        control.getStyleClass().add("value-editor");
        HBox line = Widgets.styled(new HBox(label, Widgets.spring(), control), "form-row");
        VBox row = new VBox(line, remark(input.refusal(), "refusal"), remark(input.caution(), "caution"));
        input.departure().subscribe(departure -> {
            line.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("overridden"),
                    departure.filter(Input.Departure::own).isPresent());
            row.getChildren().removeIf(part -> part.getStyleClass().contains("inherited"));
            departure.ifPresent(present -> row.getChildren().add(1, inheritedLine(present, input)));
        });
        return row;
    }

    private static Node inheritedLine(Input.Departure departure, Input<?> input) {
        Hyperlink revert = Widgets.link(Messages.get("scenario.revert"), input::revert);
        revert.setId("revert-" + input.slot().key());
        Label value = Widgets.label(departure.others(), "muted");
        value.setId("inherited-" + input.slot().key());
        return Widgets.styled(departure.own() ? new HBox(value, revert) : new HBox(value), "inherited");
    }

    /** A sentence that takes no room while it is empty. */
    public static Label remark(ObservableValue<String> text, String styleClass) {
        Label remark = Widgets.label(text, styleClass);
        remark.setWrapText(true);
        remark.setMinHeight(Region.USE_PREF_SIZE);
        return Widgets.shownWhen(remark, remark.textProperty().isNotEmpty());
    }

    private static <V> Region control(Input<V> input) {
        ValueType<V> type = input.slot().type();
        ValueType<?> kind = type;
        if (kind instanceof ValueType.Flag) {
            return flag(input);
        } else if (kind instanceof ValueType.Choice<?> choice) {
            return ListEditor.of(
                    input,
                    () -> choice.choices().stream().map(type.javaType()::cast).toList(),
                    value -> Terms.choice((Enum<?>) value));
        } else if (kind instanceof ValueType.Reference reference && !NetworkTables.include(reference.table())) {
            // Nodes and links are too many to pick from a list.

            Supplier<Elements<?>> elements = () -> input.model().all(reference.table());
            return ListEditor.of(
                    input,
                    () -> elements.get().stream()
                            .map(element -> type.javaType().cast(element.id()))
                            .toList(),
                    name -> (name + " "
                                    + elements.get()
                                            .find((String) name)
                                            .map(element -> element.remarks().comment())
                                            .orElse(""))
                            .strip());
        } else if (kind instanceof ValueType.Structure<?>) {
            throw new IllegalArgumentException(input.slot().key() + " needs an editor of its own");
        }
        return TextEditor.of(input);
    }

    private static <V> Region flag(Input<V> input) {
        CheckBox box = new CheckBox();
        Runnable show = () -> {
            box.setSelected(input.value().getValue().equals(Optional.of(true)));
            box.setIndeterminate(input.look().getValue().mixed());
        };
        input.look().subscribe(look -> show.run());
        box.setOnAction(event -> {
            input.set(Optional.of(input.slot().type().javaType().cast(box.isSelected())));
            show.run();
        });
        return box;
    }
}
