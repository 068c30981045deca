package org.waterloop.figures.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;

class TimeChartTest {
    @Test
    void theTimeAxisStepsInPartsOfADay() {
        assertThat(Axis.hourTicks(0, 24, 260)).containsExactly(0.0, 6.0, 12.0, 18.0, 24.0);
        assertThat(Axis.hourTicks(7, 168, 260)).containsExactly(48.0, 96.0, 144.0);
    }

    @Test
    void aMissingValueLeavesAGapInTheLine() {
        Series line = new Series(new double[] {0, 1, 2, 3, 4}, new double[] {5, 5, Double.NaN, 5, 5}, Color.RED);
        BufferedImage image = new BufferedImage(800, 300, BufferedImage.TYPE_INT_ARGB_PRE);

        new TimeChart(List.of(line), 0, new Numerals(Locale.UK), Palette.LIGHT).paintInto(image, 2);

        assertThat(IntStream.of(150, 400, 700)
                        .mapToObj(x -> IntStream.range(0, 300).anyMatch(y -> image.getRGB(x, y) == Color.RED.getRGB())))
                .containsExactly(true, false, true);
    }
}
