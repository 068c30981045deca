package org.waterloop.figures.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RasterTest {
    private final BufferedImage image = new BufferedImage(40, 40, BufferedImage.TYPE_INT_ARGB_PRE);
    private final Raster raster = Raster.of(image, 1);

    @BeforeEach
    void startBlack() {
        raster.fill(Color.BLACK);
    }

    @Test
    void aLineCoversThePixelsAtItsEdgesInPart() {
        raster.line(5, 10.5, 30, 10.5, 2, Color.WHITE);

        assertThat(IntStream.rangeClosed(8, 12).map(row -> image.getRGB(20, row) & 0xff))
                .containsExactly(0, 127, 255, 127, 0);
    }

    @Test
    void aSlantingLineHasTheInkOfItsLengthTimesItsWidth() {
        raster.line(-3000, -4000, 3000, 4000, 2, Color.WHITE);

        // It crosses the image from (0, 0) to (30, 40); a sliver at the corner falls outside.
        assertThat(ink()).isCloseTo(50 * 2, within(2.0));
    }

    @Test
    void aDotHasTheInkOfItsArea() {
        raster.dot(20.3, 20, 4, Color.WHITE);

        assertThat(ink()).isCloseTo(Math.PI * 16, within(1.0));
    }

    @Test
    void whatIsOffTheImageLeavesNoTrace() {
        raster.line(-50, -5, 90, -5, 3, Color.WHITE);
        raster.line(45, -1e12, 45, 1e12, 3, Color.WHITE);
        raster.line(Double.NaN, 0, 5, 5, 3, Color.WHITE);
        raster.dot(-10, 50, 4, Color.WHITE);

        assertThat(ink()).isZero();
    }

    private double ink() {
        return Arrays.stream(image.getRGB(0, 0, 40, 40, null, 0, 40))
                        .map(rgb -> rgb & 0xff)
                        .sum()
                / 255.0;
    }
}
