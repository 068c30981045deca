package org.waterloop.desktop.playback;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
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
}
