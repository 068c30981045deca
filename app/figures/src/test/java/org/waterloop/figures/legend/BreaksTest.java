package org.waterloop.figures.legend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.number.Numerals;

class BreaksTest {
    @Test
    void evenlySpreadValuesGetEqualRoundSteps() {
        assertThat(Breaks.of(IntStream.rangeClosed(11, 59).asDoubleStream().toArray()))
                .containsExactly(20.0, 30.0, 40.0, 50.0);
    }

    @Test
    void aFewLargeMainsDoNotPutAllOtherPipesInOneClass() {
        double[] diameters = Stream.of(
                        Collections.nCopies(20, 60.0),
                        Collections.nCopies(40, 100.0),
                        Collections.nCopies(25, 150.0),
                        Collections.nCopies(15, 1200.0))
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();

        List<Double> limits = Breaks.of(diameters);

        assertThat(Stream.of(60.0, 100.0, 150.0, 1200.0).map(diameter -> Breaks.classOf(limits, diameter)))
                .doesNotHaveDuplicates();
    }

    @Test
    void equalOrMissingValuesGetOneLimit() {
        assertThat(Breaks.of(new double[] {100, 100 + 1e-12, Double.NaN})).containsExactly(100.0);
        assertThat(Breaks.of(new double[] {Double.NaN})).containsExactly(0.0);
    }

    @Test
    void aValueOnALimitIsInTheClassAboveItAlsoAfterAChangeOfUnits() {
        assertThat(Breaks.classOf(List.of(6.0, 12.0), Math.nextDown(12.0))).isEqualTo(2);
    }

    @Test
    void theLegendReadsFromHighToLow() {
        ColourScale scale = new ColourScale(Measures.PRESSURE, List.of(20.0, 32.5), Ramp.NODES.pick(3));

        assertThat(scale.entries(new Wording(
                        new Numerals(Locale.GERMANY),
                        english -> english.replace(" and more", "+").replace("below ", "<"))))
                .extracting(Legend.Entry::text)
                .containsExactly("32,5+", "20 – 32,5", "<20");
    }
}
