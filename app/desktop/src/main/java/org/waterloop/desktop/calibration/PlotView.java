package org.waterloop.desktop.calibration;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.layout.StackPane;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.printable.Printable;

/** The plot beside the table, which follows the row that is chosen there. It is only in the tab while there is an answer. */
final class PlotView extends StackPane {
    private final FigureView picture = new FigureView();
    private final ObservableValue<Optional<Calibrated>> answer;
    private final ObservableValue<Optional<Subject>> wanted;

    PlotView(ObservableValue<Optional<Calibrated>> answer, ObservableValue<Optional<Subject>> wanted) {
        this.answer = answer;
        this.wanted = wanted;
        setId("calibration-plot");
        setPadding(new Insets(2, 6, 4, 12));
        setMinSize(0, 0);
        setFocusTraversable(true);
        getChildren().add(picture);
        answer.subscribe(now -> draw());
        wanted.subscribe(now -> draw());
        Offer.register(this, this::printable);
        Offer.setApartFromRun(this);
    }

    private Optional<CalibrationCharts> charts(Palette palette) {
        return answer.getValue().map(found -> {
            List<Subject> subjects = Subject.allIn(found.before());
            return new CalibrationCharts(
                    found, wanted.getValue().filter(subjects::contains).orElse(subjects.get(0)), palette);
        });
    }

    private void draw() {
        picture.figureProperty()
                .set(charts(Theme.palette()).map(CalibrationCharts::chart).orElse(null));
    }

    private Printable printable() {
        CalibrationCharts charts = charts(Palette.LIGHT).orElseThrow();
        return new Printable.Picture(
                Messages.get("calibration.title") + ": " + charts.subject().title(), "", charts.chart());
    }
}
