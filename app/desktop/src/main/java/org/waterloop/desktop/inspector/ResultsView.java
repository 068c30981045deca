package org.waterloop.desktop.inspector;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Widgets;

/** The results at the clock's time above a chart. Clicking a result puts it in the chart. */
final class ResultsView extends VBox {
    private final Readings readings;
    private final Label caption = Widgets.label("", "caption");
    private final VBox lines = new VBox();
    private final Label chartTitle = Widgets.label("", "chart-title");
    private final FigureView chart = Widgets.styled(new FigureView(), "small-chart");

    ResultsView(Readings readings) {
        this.readings = readings;
        ObservableValue<Boolean> calculated = readings.panel().map(Optional::isPresent);
        chart.setId("inspector-chart");
        chart.accessibleTextProperty().bind(chartTitle.textProperty());
        getChildren()
                .addAll(
                        Widgets.shownWhen(
                                Widgets.label(Messages.get("inspector.noResults"), "hint"),
                                calculated.map(present -> !present)),
                        Widgets.shownWhen(Widgets.styled(new VBox(caption, lines), "block", "readings"), calculated),
                        Widgets.shownWhen(
                                Widgets.styled(new VBox(chartTitle, chart), "block", "chart-block"),
                                chart.figureProperty().isNotNull()));
        readings.panel().subscribe(panel -> {
            panel.ifPresent(this::show);
            chart.figureProperty().set(panel.flatMap(Readings.Panel::chart).orElse(null));
        });
    }

    /** Lines are kept and given new values, so that they can be clicked and keep the focus while time plays. */
    private void show(Readings.Panel panel) {
        caption.setText(panel.caption());
        chartTitle.setText(panel.chartTitle());
        int count = panel.readings().size();
        while (lines.getChildren().size() < count) {
            lines.getChildren().add(new Line());
        }
        lines.getChildren().remove(count, lines.getChildren().size());
        for (int index = 0; index < count; index++) {
            ((Line) lines.getChildren().get(index)).show(panel.readings().get(index));
        }
    }

    /** One result. */
    private final class Line extends HBox {
        private final Hyperlink label = new Hyperlink();
        private final Label value = Widgets.label("", "reading-value");

        Line() {
            getStyleClass().add("reading");
            getChildren().addAll(label, Widgets.spring(), value);
        }

        void show(Readings.Reading reading) {
            label.setText(reading.label());
            label.setDisable(reading.measure().isEmpty());
            label.setOnAction(event -> reading.measure().ifPresent(readings::chart));
            value.setText(reading.value());
        }
    }
}
