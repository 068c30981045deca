package org.waterloop.figures.background;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.formats.background.PictureFile;
import org.waterloop.model.Corners;
import org.waterloop.model.Point;

/** A picture at its full size, at half of that, at a quarter and so on, so that a frame costs the same at any zoom. */
public final class Pyramid implements Loaded {
    private static final int SMALLEST_SIDE = 32;

    /** A level may be enlarged by a third before the next finer one is taken. */
    private static final double COARSEST = 0.75;

    private final int width;
    private final int height;
    private final List<BufferedImage> levels = new ArrayList<>();

    public Pyramid(PictureFile file) {
        width = file.width();
        height = file.height();
        BufferedImage read = file.pixels();
        int type = read.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB;
        BufferedImage level = redrawn(read, read.getWidth(), read.getHeight(), type);
        levels.add(level);
        while (Math.max(level.getWidth(), level.getHeight()) > SMALLEST_SIDE) {
            level = redrawn(level, (level.getWidth() + 1) / 2, (level.getHeight() + 1) / 2, type);
            levels.add(level);
        }
    }

    private static BufferedImage redrawn(BufferedImage image, int width, int height, int type) {
        BufferedImage result = new BufferedImage(width, height, type);
        Graphics2D graphics = result.createGraphics();
        graphics.setComposite(AlphaComposite.Src);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image, 0, 0, width, height, null);
        graphics.dispose();
        return result;
    }

    /** In the file's own pixels. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Whether memory allowed only a part of the file's pixels. */
    public boolean isSubsampled() {
        return levels.get(0).getWidth() < width;
    }

    /** The smallest that is sharp when the whole picture is drawn so many pixels wide. */
    public BufferedImage levelFor(double pixelsWide) {
        int level = 0;
        while (level + 1 < levels.size() && levels.get(level + 1).getWidth() >= pixelsWide * COARSEST) {
            level++;
        }
        return levels.get(level);
    }

    /** As large as fits, undistorted, in the upper left corner of the extent. */
    public Corners fittedIn(Extent extent) {
        double pixel = Math.min(extent.width() / width, extent.height() / height);
        return Corners.upright(
                new Point(extent.west(), extent.north() - pixel * height),
                new Point(extent.west() + pixel * width, extent.north()));
    }
}
