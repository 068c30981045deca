package org.waterloop.desktop.map;

import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** The map with its legends, overview and notices. */
final class MapView extends StackPane {
    MapView(MapModel map, ColourCoding colours) {
        Theme.style(this, "map");
        FigureView picture = new FigureView();
        picture.setId("map");
        picture.setAccessibleText(Messages.get("map.name"));
        picture.figureProperty().bind(map.figure());
        picture.layoutBoundsProperty().subscribe(bounds -> map.camera().resize(bounds.getWidth(), bounds.getHeight()));
        new MapInput(map).listenTo(picture);
        // A tool that was taken from a menu or the toolbar must hear Escape at once.
        map.tool().subscribe((before, now) -> picture.requestFocus());

        FigureView sketch = new FigureView();
        sketch.figureProperty().bind(map.overlay());
        sketch.setMouseTransparent(true);

        Label notice = Widgets.label(map.notice(), "notice");
        notice.setId("map-notice");
        notice.setWrapText(true);
        notice.setMouseTransparent(true);
        notice.visibleProperty().bind(notice.textProperty().isNotEmpty());
        setMargin(notice, new Insets(14, 14, 56, 14));
        map.isBlank().subscribe(blank -> setAlignment(notice, blank ? Pos.CENTER : Pos.BOTTOM_RIGHT));

        Label key = Widgets.styled(Widgets.label(map.key(), "notice"), "key");
        key.setId("map-key");
        key.setWrapText(true);
        key.setMouseTransparent(true);
        Widgets.shownWhen(key, key.textProperty().isNotEmpty());
        OverviewView overview = new OverviewView(map);
        overview.managedProperty().bind(overview.visibleProperty());
        VBox corner = new VBox(8, overview, key);
        map.corner()
                .subscribe(() -> corner.getChildren()
                        .setAll(Stream.concat(map.corner().stream(), Stream.of(overview, key))
                                .toList()));
        corner.setAlignment(Pos.TOP_RIGHT);
        corner.setFillWidth(false);
        corner.setPickOnBounds(false);
        corner.setPadding(new Insets(14));
        corner.setMinSize(0, 0);

        getChildren()
                .addAll(
                        picture,
                        sketch,
                        corner,
                        new LegendsView(colours, map.legends(), map.camera()::keepClear),
                        notice);
        getChildren().add(new HoverTip(map, picture));
        setMinSize(0, 0);
    }
}
