package org.waterloop.desktop.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.text.TimeOfDay;

class PlaybackTest extends StreetFixture {
    @Test
    void playingStopsAtTheEndAndThenStartsFromTheBeginning() {
        Playback playback = new Playback(outcome.situation(), clock);
        calculate();

        playback.toggle();
        playback.advance();
        assertThat(playback.isPlaying().getValue()).isTrue();
        playback.advance();
        assertThat(playback.isPlaying().getValue()).isFalse();
        assertThat(TimeOfDay.withDay(outcome.situation().getValue())).isEqualTo("Day 1  02:00");

        playback.toggle();
        assertThat(clock.time().getValue()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1:00, 1",
        "1, 1:40, 2",
        "1, 0:15, 0",
        "1, 2:01,",
        "2, 0:00,",
        "0, 1:00,",
        "x, 1:00,",
        "1, noon,",
        "1, '',"
    })
    void aTypedTimeGivesTheNearestPeriodWithinTheRun(String day, String time, Integer period) {
        calculate();
        TimeForm form = new TimeForm(outcome.situation().getValue());

        form.day.set(day);
        form.time.set(time);

        assertThat(form.period.get()).isEqualTo(Optional.ofNullable(period));
    }
}
