package org.waterloop.figures.map;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.waterloop.figures.background.Pyramid;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.Background;
import org.waterloop.model.Corners;
import org.waterloop.model.Point;

/** A picture where its corners put it. Only the part in view is drawn, and so only that goes into a PDF or SVG file. */
public record PlacedPicture(Background.Picture picture, Pyramid pixels) {
    /** Pixels to a point where the device is unknown: over 200 to the inch. */
    private static final double ON_PAPER = 3;

    public void paint(Graphics2D graphics, Viewport viewport, boolean onScreen) {
        Corners onPage = picture.corners().moved(corner -> new Point(viewport.x(corner), viewport.y(corner)));
        Double largest = picture.largestZoom();
        if (!onPage.hasArea() || (largest != null && onPage.width() / pixels.width() > largest)) {
            return;
        }
        double device = Math.sqrt(Math.abs(graphics.getTransform().getDeterminant()));
        BufferedImage level = pixels.levelFor(onPage.width() * (onScreen ? device : Math.max(device, ON_PAPER)));
        Rectangle part = inView(level, viewport);
        if (part.isEmpty()) {
            return;
        }
        AffineTransform placing = new AffineTransform(
                onPage.across().x() / level.getWidth(),
                onPage.across().y() / level.getWidth(),
                onPage.down().x() / level.getHeight(),
                onPage.down().y() / level.getHeight(),
                onPage.upperLeft().x(),
                onPage.upperLeft().y());
        placing.translate(part.x, part.y);
        Graphics2D own = (Graphics2D) graphics.create();
        try {
            own.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            if (picture.transparency() > 0) {
                own.setComposite(AlphaComposite.SrcOver.derive((float) Math.max(0, 1 - picture.transparency())));
            }
            own.transform(placing);
            own.drawImage(level.getSubimage(part.x, part.y, part.width, part.height), 0, 0, null);
        } finally {
            own.dispose();
        }
    }

    /** With a pixel to spare, for smoothing. */
    private Rectangle inView(BufferedImage level, Viewport viewport) {
        Extent shares = Extent.around(viewport.extent(0).corners().stream()
                        .map(picture.corners()::toPicture)
                        .toList())
                .orElseThrow();
        int left = (int) Math.max(0, Math.min(level.getWidth(), shares.west() * level.getWidth() - 1));
        int right = (int) Math.max(0, Math.min(level.getWidth(), shares.east() * level.getWidth() + 2));
        int top = (int) Math.max(0, Math.min(level.getHeight(), shares.south() * level.getHeight() - 1));
        int bottom = (int) Math.max(0, Math.min(level.getHeight(), shares.north() * level.getHeight() + 2));
        return new Rectangle(left, top, right - left, bottom - top);
    }
}
