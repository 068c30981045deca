package org.waterloop.desktop.graphs;

import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.XyChart;

/** The dialog of Graph > Options. */
final class AxesForm {
    private AxesForm() {}

    static void ask(GraphModel model, Dialogs dialogs) {
        model.graph(Theme.palette()).ifPresent(graph -> {
            StringProperty title = new SimpleStringProperty(model.title().get());
            AxisEntry across = new AxisEntry(model.across().get());
            AxisEntry up = new AxisEntry(model.up().get());
            BooleanBinding allowed = Bindings.createBooleanBinding(
                    () -> across.refusal().getValue().isEmpty()
                            && up.refusal().getValue().isEmpty(),
                    across.refusal(),
                    up.refusal());
            if (dialogs.fillIn(
                    Messages.get("graphs.axis.title"),
                    () -> form(graph.charts().get(0), title, across, up),
                    new SimpleStringProperty(Messages.get("graphs.axis.apply")),
                    allowed)) {
                model.title().set(title.get().strip());
                model.across().set(across.limits());
                model.up().set(up.limits());
            }
        });
    }

    private static Node form(XyChart chart, StringProperty heading, AxisEntry across, AxisEntry up) {
        GridPane grid = new GridPane();
        Theme.style(grid, "axes");
        grid.add(Widgets.label(Messages.get("graphs.axis.from"), "muted"), 1, 0);
        grid.add(Widgets.label(Messages.get("graphs.axis.to"), "muted"), 2, 0);
        String title = chart.x().kind() == Axis.Kind.HOURS
                ? Messages.get("graphs.axis.time")
                : chart.x().title();
        addRow(grid, 1, "x", title, across);
        addRow(grid, 3, "y", chart.y().title(), up);
        grid.add(Widgets.label(Messages.get("graphs.axis.hint"), "muted"), 0, 5, 3, 1);
        TextField box = box("title", Messages.get("graphs.title"), heading);
        box.setPromptText("");
        box.getStyleClass().add("words");
        grid.add(new Label(Messages.get("graphs.title")), 0, 6);
        grid.add(box, 1, 6, 2, 1);
        GridPane.setMargin(box, new Insets(8, 0, 8, 0));
        return grid;
    }

    private static void addRow(GridPane grid, int row, String id, String title, AxisEntry entry) {
        grid.addRow(
                row, new Label(title), box(id + "-low", title, entry.low()), box(id + "-high", title, entry.high()));
        grid.add(Widgets.label(entry.refusal(), "refusal"), 0, row + 1, 3, 1);
    }

    private static TextField box(String id, String title, StringProperty text) {
        TextField box = new TextField(text.get());
        box.setId("axis-" + id);
        box.setAccessibleText(title);
        box.setPromptText(Messages.get("graphs.axis.automatic"));
        text.bind(box.textProperty());
        return box;
    }
}
