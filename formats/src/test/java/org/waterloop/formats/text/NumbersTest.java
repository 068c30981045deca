package org.waterloop.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12|12",
                "-.5|-0.5",
                "+3.|3",
                "14,5|14.5",
                "1.21e-9|0.00000000121",
                "2E+3|2000",
                "−4|-4",
                "-0|0",
                "1,5e2|150"
            })
    void readsNumbersAsPeopleWriteThem(String word, double value) {
        assertThat(Double.valueOf(Numbers.parse(word))).isEqualTo(Double.valueOf(value));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "NaN",
                "Infinity",
                "0x10",
                "1d",
                "1f",
                "1O0",
                "1e",
                "1e999",
                "1.2.3",
                "1,234.5",
                "5,",
                "1_000"
            })
    void refusesWhatOnlyLooksLikeANumber(String word) {
        assertThat(Numbers.parse(word)).isNaN();
    }

    @Property(seed = "1", tries = 2000)
    void roundsExactlyAsJavaDoes(@ForAll long digits, @ForAll byte shift) {
        String word = BigDecimal.valueOf(digits >> (shift & 63), shift & 15).toPlainString();
        assertThat(Numbers.parse(word)).isEqualTo(Double.parseDouble(word));
    }

    @Test
    void writesNoDigitsThatComeFromRounding() {
        assertThat(Numbers.format(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Numbers.format(0.0000004)).isEqualTo("0.0000004");
        assertThat(Numbers.format(1.21e-9)).isEqualTo("1.21E-9");
        assertThat(Numbers.formatDifference(1000.1, 1000)).isEqualTo("0.1");
    }

    @ParameterizedTest
    @CsvSource({
        "1.5,'',5400",
        "1:30,'',5400",
        "27:00:05,'',97205",
        "90,min,5400",
        "90min,'',5400",
        "2,DAYS,172800",
        "30,SEC,30",
        "12,AM,0",
        "12:30,pm,45000",
        "6PM,'',64800",
        "20,PM,72000"
    })
    void readsEverySpellingOfATime(String word, String unit, long seconds) {
        assertThat(TimeWords.parse(word, unit)).isEqualTo(Duration.ofSeconds(seconds));
    }

    @ParameterizedTest
    @CsvSource({"-1,''", "1:-5,''", "1:2:3:4,''", "1:30,MIN", "14,AM", "noon,''", "3,WEEKS", "1e30,''"})
    void refusesATimeThatMeansNothing(String word, String unit) {
        assertThat(TimeWords.parse(word, unit)).isNull();
    }
}
