package org.waterloop.figures.map;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;
import org.waterloop.figures.background.Loaded;
import org.waterloop.figures.background.Outlines;
import org.waterloop.figures.background.Pyramid;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.model.Background;

/** The pictures and GIS files under everything else. */
final class BackgroundLayer implements SheetLayer {
    /** With more features in view, their labels would say nothing. */
    private static final int MOST_CAPTIONS = 600;

    @Override
    public void paint(Sheet sheet) {
        eachShown(sheet.content(), (background, loaded) -> {
            if (background instanceof Background.Picture picture && loaded instanceof Pyramid pixels) {
                new PlacedPicture(picture, pixels).paint(sheet.graphics(), sheet.viewport(), sheet.raster() != null);
            } else if (background instanceof Background.Vectors vectors && loaded instanceof Outlines outlines) {
                new OutlinePainter(sheet, vectors, outlines).paint();
            }
        });
    }

    /** The labels of features, in the room that the network's own have left. */
    SheetLayer captions() {
        return sheet -> eachShown(sheet.content(), (background, loaded) -> {
            if (loaded instanceof Outlines outlines) {
                Extent page = sheet.viewport().extent(0);
                List<Outlines.Caption> inView = outlines.captions().stream()
                        .filter(caption -> page.contains(caption.place()))
                        .limit(MOST_CAPTIONS + 1)
                        .toList();
                if (inView.size() <= MOST_CAPTIONS) {
                    inView.forEach(caption -> write(sheet, caption));
                }
            }
        });
    }

    private static void write(Sheet sheet, Outlines.Caption caption) {
        double width = Lettering.SMALL.width(caption.text());
        double left = sheet.viewport().x(caption.place()) - width / 2;
        sheet.tag(caption.text(), new Rectangle2D.Double(left, sheet.viewport().y(caption.place()) - 18, width, 13), 6);
    }

    private static void eachShown(MapContent content, BiConsumer<Background, Loaded> action) {
        for (Background background : content.underlay().backgrounds(content.shape())) {
            if (!background.hidden()) {
                content.underlay()
                        .of(background, content.shape().model())
                        .ifPresent(file -> action.accept(background, file));
            }
        }
    }
}
