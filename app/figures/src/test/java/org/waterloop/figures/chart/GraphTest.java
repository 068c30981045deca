package org.waterloop.figures.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;

class GraphTest {
    private static final Numerals POINT = new Numerals(Locale.ROOT);

    private static Axis.Scale fit(Axis.Kind kind, double low, double high) {
        return new Axis("", kind, new Limits(low, high)).fit(DoubleStream.of(31, 38), 200, 50, POINT);
    }

    @Test
    void anEndThatIsSetStaysWhereItIsAndTheOtherFollowsTheData() {
        Axis.Scale scale = fit(Axis.Kind.NUMBERS, 23, Double.NaN);

        assertThat(List.of(scale.low(), scale.high())).containsExactly(23.0, 40.0);
        assertThat(scale.labels()).containsExactly("25", "30", "35", "40");
    }

    @Test
    void anEndBeyondAllDataStillGivesARange() {
        for (Axis.Kind kind : Axis.Kind.values()) {
            assertThat(fit(kind, 100, Double.NaN).high()).isGreaterThan(100);
            assertThat(fit(kind, Double.NaN, 0).low()).isNegative();
        }
    }

    @Test
    void thinningKeepsPeaksAndGaps() {
        double[] xs = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] ys = DoubleStream.of(xs).map(Math::sin).toArray();
        ys[12_345] = 9;
        ys[54_321] = -9;
        ys[77_777] = Double.NaN;

        int[] kept = Thinning.ofLine(xs, ys, x -> x / 1000);

        assertThat(kept)
                .contains(0, 12_345, 54_321, 77_776, 77_777, 77_778, 99_999)
                .isSorted();
        assertThat(kept.length).isLessThanOrEqualTo(4 * 202);
    }

    @Test
    void aPlaceOnThePageGivesItsXAndALineStaysWithinAxesThatAreSet() {
        Series line = new Series(new double[] {0, 24}, new double[] {-100, 100}, Color.RED);
        XyChart chart = new XyChart(
                List.of(line),
                new Axis("", Axis.Kind.HOURS),
                new Axis("Head", Axis.Kind.NUMBERS, new Limits(0, 10)),
                POINT,
                Palette.LIGHT);
        XyChart.Frame frame = chart.frame(300, 200);
        BufferedImage image = new BufferedImage(300, 200, BufferedImage.TYPE_INT_ARGB_PRE);
        chart.paintInto(image, 1);

        assertThat(frame.xAt(frame.plot().getCenterX())).isCloseTo(12, within(1e-9));
        assertThat(frame.xAt(-50)).isZero();
        assertThat(hasRed(image, 100)).isTrue();
        assertThat(hasRed(image, 20)).isFalse();
    }

    private static boolean hasRed(BufferedImage image, int y) {
        return IntStream.range(0, image.getWidth())
                .mapToObj(x -> new Color(image.getRGB(x, y)))
                .anyMatch(colour -> colour.getRed() > colour.getBlue() + 100);
    }
}
