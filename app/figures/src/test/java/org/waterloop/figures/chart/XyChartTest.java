package org.waterloop.figures.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Figure;
import org.waterloop.model.Point;

class XyChartTest {
    private static final Numerals DUTCH = new Numerals(Locale.forLanguageTag("nl"));

    private static List<String> labels(Axis.Kind kind, double... data) {
        return new Axis("", kind).fit(DoubleStream.of(data), 200, 50, DUTCH).labels();
    }

    @Test
    void ticksAreRoundAndInTheUsersLocale() {
        assertThat(labels(Axis.Kind.FROM_ZERO, 1.2, 1.8)).containsExactly("0,0", "0,5", "1,0", "1,5", "2,0");
        assertThat(labels(Axis.Kind.NUMBERS, 31, 38)).containsExactly("30", "32", "34", "36", "38");
        assertThat(labels(Axis.Kind.WHOLE, 2020, 2022)).containsExactly("2020", "2021", "2022");
    }

    @Test
    void anAxisHasARangeWhateverItsData() {
        for (Axis.Kind kind : Axis.Kind.values()) {
            for (double[] data : new double[][] {{}, {0}, {-3}, {-1e308, 1e308}}) {
                Axis.Scale scale = new Axis("", kind).fit(DoubleStream.of(data), 200, 50, DUTCH);
                assertThat(scale.high() - scale.low()).isPositive().isFinite();
            }
        }
    }

    @Test
    void aStepHoldsItsValueAndMarkersAreNotJoined() {
        List<Point> points = List.of(new Point(10, 10), new Point(90, 90));

        assertThat(painted(Series.of(points, Color.RED, Series.Style.STEPS))).containsExactly(true, true, false);
        assertThat(painted(Series.of(points, Color.RED, Series.Style.LINE))).containsExactly(true, false, true);
        assertThat(painted(Series.of(points, Color.RED, Series.Style.MARKERS))).containsExactly(true, false, false);
    }

    /** Whether there is ink at the first point, level with it halfway, and halfway the diagonal. */
    private static List<Boolean> painted(Series series) {
        BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_ARGB_PRE);
        Figure figure = (graphics, width, height) -> series.paint(graphics, x -> x, y -> y);
        figure.paintInto(image, 1);
        return List.of(image.getRGB(10, 10) != 0, image.getRGB(50, 10) != 0, image.getRGB(50, 50) != 0);
    }
}
