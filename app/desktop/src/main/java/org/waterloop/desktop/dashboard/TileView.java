package org.waterloop.desktop.dashboard;

import eu.hansolo.tilesfx.Tile;
import eu.hansolo.tilesfx.TileBuilder;
import eu.hansolo.tilesfx.chart.ChartData;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.paint.Palette;

/**
 * One indicator, as a button. TilesFX draws the dial or the trend; the words and the number are labels, since a tile
 * would shrink them with its size.
 */
final class TileView extends Button {
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");
    private static final double WIDTH = 112;
    private static final double HEIGHT = 76;

    private final List<Double> trend;
    private final Tile tile;
    private final Label title = Widgets.label("", "tile-title");
    private final Label value = Widgets.label("", "tile-value");
    private final Label detail = Widgets.label("", "tile-detail");

    TileView(List<Double> trend) {
        this.trend = trend;
        List<Double> known = trend.stream().filter(Double::isFinite).toList();
        // The tile draws from zero up to the highest value, so it needs one above zero and none below.
        double floor = known.stream().reduce(0.0, Math::min);
        boolean drawable = known.size() > 1 && known.stream().anyMatch(figure -> figure > floor);
        Palette palette = Theme.palette();
        tile = TileBuilder.create()
                .skinType(drawable ? Tile.SkinType.SMOOTH_AREA_CHART : Tile.SkinType.CIRCULAR_PROGRESS)
                .prefSize(WIDTH, HEIGHT)
                .minSize(WIDTH, HEIGHT)
                .maxSize(WIDTH, HEIGHT)
                .chartData(known.stream()
                        .map(figure -> new ChartData(figure - floor))
                        .toArray(ChartData[]::new))
                .smoothing(false)
                .animated(false)
                // Tiles take no colours from stylesheets. The window is made anew for another theme.
                .backgroundColor(Color.TRANSPARENT)
                .valueColor(Color.TRANSPARENT)
                .unitColor(Color.TRANSPARENT)
                .barColor(of(palette.water()))
                .barBackgroundColor(of(palette.rule()))
                .build();
        tile.setVisible(drawable || trend.isEmpty());
        tile.setMouseTransparent(true);
        tile.setFocusTraversable(false);
        // Long names of tanks tend to differ at their end.
        title.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        detail.setWrapText(true);
        getStyleClass().setAll("tile-button");
        setGraphic(Widgets.styled(new VBox(title, value, tile, detail), "tile-face"));
    }

    boolean suits(Indicator indicator) {
        return indicator.trend().equals(trend);
    }

    void show(Indicator indicator) {
        setId("tile-" + indicator.id());
        title.setText(indicator.title());
        value.setText(indicator.amount().text());
        value.pseudoClassStateChanged(LONG, value.getText().length() > 10);
        detail.setText(indicator.detail());
        if (trend.isEmpty()) {
            tile.setValue(Math.min(indicator.amount().value(), 100));
        }
        setAccessibleText(indicator.title() + ": " + indicator.amount().text() + ". " + indicator.detail());
    }

    private static Color of(java.awt.Color colour) {
        return Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue());
    }
}
