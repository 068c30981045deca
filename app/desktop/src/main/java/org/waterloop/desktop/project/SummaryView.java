package org.waterloop.desktop.project;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** The title lines above the statistics. */
final class SummaryView extends VBox {
    private static final int ROWS = 6;

    SummaryView(ProjectSummary summary) {
        Theme.style(this, "project");
        if (summary.hasDescription()) {
            TextField description = new TextField();
            description.textProperty().bindBidirectional(summary.description());
            getChildren().addAll(Widgets.label(Messages.get("summary.description"), "caption"), description);
        }
        TextArea title = new TextArea();
        title.setId("summary-lines");
        title.setPrefRowCount(ROWS);
        title.textProperty().bindBidirectional(summary.title());
        GridPane grid = Widgets.styled(new GridPane(), "statistics");
        List<ProjectSummary.Statistic> statistics = summary.statistics();
        for (int index = 0; index < statistics.size(); index++) {
            HBox line = Widgets.styled(
                    new HBox(
                            new Label(statistics.get(index).label()),
                            Widgets.spring(),
                            new Label(statistics.get(index).value())),
                    "line");
            GridPane.setHgrow(line, Priority.ALWAYS);
            grid.add(line, index / ROWS, index % ROWS);
        }
        getChildren()
                .addAll(
                        Widgets.label(Messages.get("summary.lines"), "caption"), title,
                        Widgets.label(Messages.get("summary.statistics"), "caption"), grid);
    }
}
