package org.waterloop.figures.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.waterloop.figures.paper.Titled;

/** A picture in pixels, with enough of them to be printed in a report. */
public final class Png {
    private static final int PIXELS_PER_POINT = 2;

    private Png() {}

    public static BufferedImage pixels(Titled picture) {
        BufferedImage image = new BufferedImage(
                Titled.WIDTH * PIXELS_PER_POINT, Titled.HEIGHT * PIXELS_PER_POINT, BufferedImage.TYPE_INT_RGB);
        picture.paintInto(image, PIXELS_PER_POINT);
        return image;
    }

    static void write(Titled picture, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(pixels(picture), "png", stream);
        }
    }
}
