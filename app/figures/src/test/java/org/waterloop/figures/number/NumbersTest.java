package org.waterloop.figures.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class NumbersTest {
    private final Numerals english = new Numerals(Locale.UK);
    private final Numerals dutch = new Numerals(Locale.forLanguageTag("nl-NL"));

    @Test
    void ticksAreRoundAndEncloseTheValues() {
        assertThat(RoundNumbers.ticks(36.2, 39.0, 4)).containsExactly(36.0, 37.0, 38.0, 39.0);
        assertThat(RoundNumbers.ticks(-0.12, 0.29, 5)).containsExactly(-0.2, -0.1, 0.0, 0.1, 0.2, 0.3);
    }

    @Test
    void aScaleBarIsTheLongestRoundDistanceThatFits() {
        assertThat(RoundNumbers.stepAtMost(329)).isEqualTo(200);
        assertThat(RoundNumbers.stepAtMost(1000)).isEqualTo(1000);
    }

    @Test
    void numbersAreWrittenInTheLocaleWithoutNoiseOrMinusZero() {
        assertThat(dutch.exact(0.1036 / 0.001)).isEqualTo("103,6");
        assertThat(english.exact(155000)).isEqualTo("155000");
        assertThat(english.fixed(-0.001, 2)).isEqualTo("0.00");
        assertThat(english.fixed(Double.NaN, 2)).isEmpty();
    }

    @Test
    void eitherSeparatorIsReadUnlessItMayMeanThousands() {
        assertThat(dutch.parse("1,500")).hasValue(1.5);
        assertThat(dutch.parse(" 1.5 ")).hasValue(1.5);
        assertThat(dutch.parse("0.125")).hasValue(0.125);
        assertThat(dutch.parse("1.500")).isEmpty();
        assertThat(english.parse("1.500")).hasValue(1.5);
        assertThat(english.parse("1,500")).isEmpty();
    }

    @Test
    void whatIsNoFiniteNumberIsRefused() {
        assertThat(List.of("", "NaN", "1e999", "12 mm", "1.2.3", "0x10", "5d"))
                .allMatch(text -> english.parse(text).isEmpty());
    }

    @Test
    void digitsAreLatinInEveryLocaleButMayBeTypedInAnyScript() {
        Numerals arabic = new Numerals(Locale.forLanguageTag("ar-EG"));
        assertThat(arabic.fixed(12.5, 1) + " " + arabic.count(1250)).isEqualTo("12.5 1,250");
        assertThat(arabic.parse("١٢٫٥")).hasValue(12.5);
        assertThat(new Numerals(Locale.forLanguageTag("nl")).grouped(1250.5, 2)).isEqualTo("1.250,50");
    }
}
