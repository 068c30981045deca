package org.waterloop.desktop.dashboard;

import eu.hansolo.tilesfx.Tile;
import eu.hansolo.tilesfx.TileBuilder;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.paint.Palette;

/**
 * One indicator, as a button. TilesFX draws the number or the dial; the words are labels, since a tile would shrink
 * them with its size.
 */
final class TileView extends Button {
    private static final double WIDTH = 112;
    private static final double HEIGHT = 104;
    private static final double ANY_VALUE = 1e15;

    private final Tile tile;
    private final Label title = Widgets.label("", "tile-title");
    private final Label detail = Widgets.label("", "tile-detail");

    TileView(boolean isShare) {
        tile = TileBuilder.create()
                .skinType(isShare ? Tile.SkinType.CIRCULAR_PROGRESS : Tile.SkinType.NUMBER)
                .prefSize(WIDTH, HEIGHT)
                .minSize(WIDTH, HEIGHT)
                .maxSize(WIDTH, HEIGHT)
                .minValue(isShare ? 0 : -ANY_VALUE)
                .maxValue(isShare ? 100 : ANY_VALUE)
                .animated(false)
                .textVisible(false)
                .locale(Locale.getDefault(Locale.Category.FORMAT))
                .build();
        tile.setMouseTransparent(true);
        tile.setFocusTraversable(false);
        detail.setWrapText(true);
        getStyleClass().setAll("tile-button");
        setGraphic(Widgets.styled(new VBox(title, tile, detail), "tile-face"));
        colour(Theme.palette());
    }

    boolean suits(Indicator indicator) {
        return indicator.isShare() == (tile.getSkinType() == Tile.SkinType.CIRCULAR_PROGRESS);
    }

    void show(Indicator indicator) {
        setId("tile-" + indicator.id());
        title.setText(indicator.title());
        detail.setText(indicator.detail());
        tile.setDecimals(indicator.amount().decimals());
        tile.setUnit(indicator.amount().unit());
        tile.setValue(indicator.amount().value());
        setAccessibleText(indicator.title() + ": " + indicator.amount().text() + ". " + indicator.detail());
    }

    /** Tiles take no colours from stylesheets. */
    private void colour(Palette palette) {
        tile.setBackgroundColor(Color.TRANSPARENT);
        tile.setForegroundBaseColor(of(palette.ink()));
        tile.setUnitColor(of(palette.faintInk()));
        tile.setBarColor(of(palette.water()));
        tile.setBarBackgroundColor(of(palette.rule()));
    }

    private static Color of(java.awt.Color colour) {
        return Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue());
    }
}
