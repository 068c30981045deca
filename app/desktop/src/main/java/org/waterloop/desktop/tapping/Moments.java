package org.waterloop.desktop.tapping;

import java.time.Duration;
import java.util.function.Supplier;
import org.waterloop.desktop.study.Request;
import org.waterloop.desktop.study.Setting;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Times;
import org.waterloop.model.ValueType;
import org.waterloop.simulation.Moment;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;

/** The time at which a study stands still: the one in its form, or else the one that the window shows. */
record Moments(Supplier<Situation> shown) {
    static Setting<Duration> setting(String key) {
        return Setting.optional(key, new ValueType.Time(Duration.ZERO));
    }

    Duration timeFor(Request request, Setting<Duration> setting) {
        Duration start = request.model().options().get(Options.START);
        Situation now = shown.get();
        return request.find(setting)
                .orElse(now.results().isPresent() && now.time().compareTo(start) > 0 ? now.time() : start);
    }

    /** As it is typed, and also as the time bar has it if the clock does not start at midnight. */
    static String text(Model model, Duration time) {
        Duration clock = TimeOfDay.sinceMidnight(model, time);
        return clock.equals(time)
                ? Times.format(time)
                : Messages.get("study.onTheClock", Times.format(time), Times.format(clock.minusDays(clock.toDays())));
    }

    /** Getting there counts for this share of a study's progress. */
    static Moment reach(Model model, Duration time, Progress progress, double share) {
        return Simulation.of(model).momentAt(time, fraction -> progress.proceed(share * fraction));
    }
}
