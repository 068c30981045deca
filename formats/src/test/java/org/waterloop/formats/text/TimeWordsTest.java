package org.waterloop.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1.5||5400
        1,5||5400
        1.||3600
        01:30||5400
        1:30:15||5415
        1:30|hours|5400
        90|Min.|5400
        90min||5400
        90m||5400
        1,5|uur|5400
        2|dagen|172800
        45|SEC|45
        1h30||5400
        8u05||29100
        1d12h||129600
        1h30m15s||5415
        1:30|p.m.|48600
        1:30p.m.||48600
        12|AM|0
        12:15|pm|44100
        36:00||129600
        """)
    void everySpellingGivesItsSeconds(String word, String unit, long seconds) {
        assertThat(TimeWords.parse(word, unit == null ? "" : unit)).hasSeconds(seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "h", "1h3", "1:30min", "-1", ":30", "1:2:3:4", "14AM", "30m1h", "1week"})
    void whatIsUnclearIsNoTime(String word) {
        assertThat(TimeWords.parse(word, "")).isNull();
    }
}
