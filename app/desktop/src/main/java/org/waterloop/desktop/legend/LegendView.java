package org.waterloop.desktop.legend;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.legend.Breaks;
import org.waterloop.figures.legend.Classes;
import org.waterloop.figures.legend.ColourScale;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Table;

/** The Change Legend dialog: the classes on the left, and on the right the ways to set them all at once. */
final class LegendView extends VBox {
    private final LegendEditor editor;
    private final GridPane classes = new GridPane(8, 6);
    private final List<TextField> limits = new ArrayList<>();
    private final Spinner<Integer> count = new Spinner<>(2, Classes.MOST, 2);
    private final TextField start = field("legend-start");
    private final TextField step = field("legend-step");
    private final StringProperty unit = new SimpleStringProperty("");

    /** While the view fills its own fields, their changes are not the user's. */
    private boolean filling;

    LegendView(LegendEditor editor) {
        super(14);
        this.editor = editor;
        Theme.style(this, "legend");
        ComboBox<Table<?>> which = new ComboBox<>(FXCollections.observableArrayList(editor.tables()));
        which.setConverter(Widgets.converter(editor::title));
        which.setValue(editor.table());
        which.setMaxWidth(Double.MAX_VALUE);
        which.setAccessibleText(Messages.get("legend.which"));
        which.valueProperty().subscribe((before, now) -> run(() -> editor.turnTo(now)));
        count.setPrefWidth(100);
        count.valueProperty().subscribe((before, now) -> run(() -> editor.setClassCount(now)));
        for (TextField field : List.of(start, step)) {
            onTyping(field, () -> {
                editor.setSteps(start.getText(), step.getText());
                showClasses();
            });
        }
        Label error = Widgets.label(editor.error(), "wrong");
        error.setId("legend-error");
        ScrollPane scroll = new ScrollPane(classes);
        scroll.setFitToWidth(true);
        scroll.setPrefViewportWidth(290);
        scroll.setPrefViewportHeight(330);
        getChildren().addAll(which, new HBox(20, scroll, tools()), error);
        run(() -> {});
    }

    private GridPane tools() {
        GridPane tools = new GridPane(8, 6);
        tools.add(Widgets.label(Messages.get("legend.scale"), "part"), 0, 0, 3, 1);
        tools.addRow(1, label("legend.classes", count), count);
        tools.addRow(2, label("legend.start", start), start, Widgets.label(unit, "quiet"));
        tools.addRow(3, label("legend.step", step), step, Widgets.label(unit, "quiet"));
        addButton(tools, "legend.quantiles", editor::useQuantiles);
        addButton(tools, "legend.standardScale", editor::useStandardScale);
        tools.add(Widgets.label(Messages.get("legend.colours"), "part"), 0, tools.getRowCount(), 3, 1);
        addButton(tools, "legend.gradient", editor::useGradient);
        addButton(tools, "legend.reverse", editor::reverseColours);
        addButton(tools, "legend.standardColours", editor::useStandardColours);
        return tools;
    }

    private void addButton(GridPane tools, String key, Runnable action) {
        Button button = new Button(Messages.get(key));
        button.setId(key.replace('.', '-'));
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> run(action));
        tools.add(button, 0, tools.getRowCount(), 3, 1);
    }

    private void run(Runnable action) {
        unlessFilling(() -> {
            action.run();
            count.getValueFactory().setValue(editor.scale().colours().size());
            unit.set(editor.unit());
            showSteps();
            showClasses();
        });
    }

    private void showSteps() {
        List<Double> now = editor.scale().limits();
        List<Double> even = Breaks.stepped(now.get(0), editor.step(), now.size());
        start.setText(Numerals.ofUser().exact(now.get(0)));
        step.setText(even.equals(now) ? Numerals.ofUser().exact(editor.step()) : "");
    }

    private void showClasses() {
        ColourScale scale = editor.scale();
        classes.getChildren().clear();
        limits.clear();
        for (int index = scale.limits().size(); index >= 0; index--) {
            int place = index;
            int row = scale.limits().size() - index;
            ColorPicker swatch = Swatches.of(
                    scale.colours().get(index),
                    Messages.get("legend.colourOf", index + 1),
                    colour -> editor.setColour(place, colour));
            classes.add(swatch, 0, row);
            if (index == 0) {
                classes.add(new Label(Messages.get("legend.lower")), 1, row, 3, 1);
            } else {
                TextField limit = limit(index, scale.limits().get(index - 1));
                classes.addRow(row, label("legend.from", limit), limit, Widgets.label(editor.unit(), "quiet"));
            }
        }
    }

    private TextField limit(int number, double value) {
        TextField field = field("legend-limit-" + number);
        field.setText(Numerals.ofUser().exact(value));
        limits.add(0, field);
        onTyping(field, () -> {
            editor.setLimits(limits.stream().map(TextField::getText).toList());
            showSteps();
        });
        return field;
    }

    private void onTyping(TextField field, Runnable action) {
        field.textProperty().subscribe((before, now) -> unlessFilling(action));
    }

    private void unlessFilling(Runnable action) {
        if (!filling) {
            filling = true;
            try {
                action.run();
            } finally {
                filling = false;
            }
        }
    }

    private static TextField field(String id) {
        TextField field = new TextField();
        field.setId(id);
        field.setPrefWidth(100);
        field.setAlignment(Pos.CENTER_RIGHT);
        return field;
    }

    private static Label label(String key, Node control) {
        Label label = new Label(Messages.get(key));
        label.setLabelFor(control);
        return label;
    }
}
