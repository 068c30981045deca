package org.waterloop.desktop.map;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.number.Numerals;

/** Makes the controls of a dialog that change the map's options at once, and follow them while the dialog shows. */
final class OptionControls {
    private final MapModel map;
    private final ObservableValue<Boolean> showing;
    private final ObservableValue<MapOptions> options;

    OptionControls(MapModel map, Region view) {
        this.map = map;
        Theme.style(view, "map-options");
        showing = view.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false);
        options = whileShowing(map.options());
    }

    /** A closed dialog must not be kept alive by its listeners. */
    <T> ObservableValue<T> whileShowing(ObservableValue<T> value) {
        return value.when(showing);
    }

    MapOptions current() {
        return map.options().get();
    }

    static void addRow(GridPane grid, String key, Region control) {
        Label label = new Label(Messages.get(key));
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        control.setId(key.replace('.', '-'));
        // Level with the first line of the control, which may have a refusal under it.
        GridPane.setValignment(label, VPos.TOP);
        GridPane.setMargin(label, new Insets(7, 0, 0, 0));
        grid.addRow(grid.getRowCount(), label, control);
    }

    CheckBox check(String text, Predicate<MapOptions> read, BiConsumer<MapOptions.Draft, Boolean> write) {
        CheckBox box = new CheckBox(text);
        box.setMnemonicParsing(false);
        options.subscribe(now -> box.setSelected(read.test(now)));
        box.setOnAction(event -> map.change(draft -> write.accept(draft, box.isSelected())));
        return box;
    }

    <T> ComboBox<T> choice(
            List<T> values,
            Function<T, String> text,
            Function<MapOptions, T> read,
            BiConsumer<MapOptions.Draft, T> write) {
        ComboBox<T> box = new ComboBox<>();
        box.getItems().setAll(values);
        box.setConverter(Widgets.converter(text));
        options.subscribe(now -> box.setValue(read.apply(now)));
        box.valueProperty().subscribe((before, now) -> {
            if (now != null) {
                map.change(draft -> write.accept(draft, now));
            }
        });
        return box;
    }

    /**
     * A box for a number, which is taken on Enter or on leaving it. Zero is shown as an empty box.
     *
     * @param rule says which numbers are allowed, when another was typed
     */
    VBox number(
            String prompt,
            DoublePredicate allowed,
            String rule,
            ToDoubleFunction<MapOptions> read,
            BiConsumer<MapOptions.Draft, Double> write) {
        TextField box = new TextField();
        box.setPromptText(prompt);
        Label refusal = Widgets.label(rule, "refusal");
        refusal.setVisible(false);
        options.map(read::applyAsDouble).subscribe(value -> {
            box.setText(value == 0 ? "" : Numerals.ofUser().exact(value));
            refusal.setVisible(false);
        });
        Runnable take = () -> {
            OptionalDouble typed = box.getText().isBlank()
                    ? OptionalDouble.of(0)
                    : Numerals.ofUser().parse(box.getText());
            boolean good = typed.isPresent() && allowed.test(typed.getAsDouble());
            refusal.setVisible(!good);
            if (good) {
                map.change(draft -> write.accept(draft, typed.getAsDouble()));
            }
        };
        box.setOnAction(event -> take.run());
        box.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                take.run();
            }
        });
        return new VBox(2, box, refusal);
    }
}
