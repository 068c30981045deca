package org.waterloop.desktop.map;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** The map with its legends and its notice. */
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

        getChildren().addAll(picture, sketch, new LegendsView(colours, map.legends()), notice);
        setMinSize(0, 0);
    }
}
