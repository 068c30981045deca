package org.waterloop.hydraulics.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FastMathTest {
    @Test
    void powersAndLogarithmsAgreeWithTheLibraryOverTheWholeRange() {
        FastPower slope = new FastPower(0.852);
        FastPower smooth = new FastPower(-0.9);
        new Random(1).doubles(20_000, -40, 40).map(Math::exp).forEach(value -> {
            assertThat(slope.of(-value) / Math.pow(value, 0.852)).isCloseTo(1, within(1e-12));
            assertThat(smooth.of(value) / Math.pow(value, -0.9)).isCloseTo(1, within(2e-11));
            assertThat(FastLogarithm.of(value)).isCloseTo(Math.log(value), within(1e-11));
        });
        assertThat(slope.of(0)).isZero();
    }
}
