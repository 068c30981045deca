package org.waterloop.desktop.playback;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.state.Clock;
import org.waterloop.figures.measure.Situation;

/** Moves the clock through the periods of the results. */
final class Playback {
    private final ObservableValue<Situation> situation;
    private final Clock clock;
    private final BooleanProperty playing = new SimpleBooleanProperty();

    Playback(ObservableValue<Situation> situation, Clock clock) {
        this.situation = situation;
        this.clock = clock;
    }

    ObservableValue<Situation> situation() {
        return situation;
    }

    ObservableValue<Boolean> hasPeriods() {
        return situation.map(now -> now.periodCount() > 1);
    }

    ObservableValue<Boolean> isPlaying() {
        return playing;
    }

    void goTo(int period) {
        situation
                .getValue()
                .results()
                .ifPresent(results ->
                        clock.set(results.time(Math.max(0, Math.min(results.periodCount() - 1, period)))));
    }

    void step(int periods) {
        goTo(situation.getValue().period() + periods);
    }

    /** At the end of the run, playing starts from its beginning. */
    void toggle() {
        if (!playing.get() && isAtEnd()) {
            goTo(0);
        }
        playing.set(!playing.get());
    }

    /** One beat of playing, which stops at the end. */
    void advance() {
        step(1);
        if (isAtEnd()) {
            playing.set(false);
        }
    }

    /** A run plays in some ten seconds, as far as the eye can follow. */
    long millisecondsPerPeriod() {
        return Math.max(
                60, Math.min(500, 10_000 / Math.max(1, situation.getValue().periodCount())));
    }

    private boolean isAtEnd() {
        return situation.getValue().period() >= situation.getValue().periodCount() - 1;
    }
}
