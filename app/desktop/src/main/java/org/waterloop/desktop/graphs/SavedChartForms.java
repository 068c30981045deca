package org.waterloop.desktop.graphs;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.ObjectExpression;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.ElementId;

/** The dialogs of Graph > Save Chart and Saved Charts. */
final class SavedChartForms {
    private SavedChartForms() {}

    static Optional<String> askName(String proposal, Predicate<String> isTaken, Dialogs dialogs) {
        StringProperty typed = new SimpleStringProperty(proposal);
        ObservableValue<String> name = typed.map(String::strip);
        Supplier<Node> form = () -> {
            TextField box = new TextField();
            box.setId("chart-name");
            box.setPrefColumnCount(30);
            box.textProperty().bindBidirectional(typed);
            Label label = new Label(Messages.get("graphs.saved.name"));
            label.setLabelFor(box);
            return new VBox(6, label, box);
        };
        boolean accepted = dialogs.fillIn(
                Messages.get("graphs.save.title"),
                form,
                name.map(text -> Messages.get(isTaken.test(text) ? "graphs.saved.replace" : "graphs.saved.save")),
                name.map(text -> !text.isEmpty()));
        return accepted ? Optional.of(name.getValue()) : Optional.empty();
    }

    static void showList(SavedCharts charts, Dialogs dialogs) {
        ListView<SavedChart> list = new ListView<>(charts.all());
        list.setId("saved-charts");
        list.setPrefSize(460, 240);
        list.setPlaceholder(Widgets.label(Messages.get("graphs.saved.none"), "muted"));
        list.setCellFactory(view -> new TextFieldListCell<>(Widgets.converter(SavedChartForms::describe)));
        list.getSelectionModel().selectFirst();
        ObjectExpression<SavedChart> chosen = list.getSelectionModel().selectedItemProperty();
        Button open = new Button(Messages.get("graphs.saved.open"));
        open.setId("saved-chart-open");
        open.setDefaultButton(true);
        open.setOnAction(event -> {
            SavedChart chart = chosen.get();
            list.getScene().getWindow().hide();
            charts.open(chart);
        });
        Button delete = new Button(Messages.get("graphs.saved.delete"));
        delete.setId("saved-chart-delete");
        delete.setOnAction(event -> charts.delete(chosen.get()));
        Stream.of(open, delete).forEach(button -> button.disableProperty().bind(chosen.isNull()));
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                open.fire();
            }
        });
        dialogs.show(Messages.get("graphs.saved.title"), new VBox(10, list, new HBox(10, open, delete)));
    }

    /** The name that is proposed for a chart has its elements already. */
    private static String describe(SavedChart chart) {
        List<String> names = chart.elements().stream().map(ElementId::name).toList();
        return names.stream().allMatch(chart.name()::contains)
                ? chart.name()
                : chart.name() + "  ·  " + Figures.names(names);
    }
}
