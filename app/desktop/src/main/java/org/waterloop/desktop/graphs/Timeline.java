package org.waterloop.desktop.graphs;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Schedule;
import org.waterloop.model.Times;
import org.waterloop.simulation.Results;

/** The time axis of a run: hours since the midnight before its start, as the clock shows them. */
final class Timeline {
    private Timeline() {}

    /** The reporting time that is nearest to a place on the axis. */
    static Optional<Duration> timeAt(Situation now, double hour) {
        Duration time = Times.ofHours(hour - TimeOfDay.hour(now.model(), Duration.ZERO));
        return now.results().map(results -> results.time(results.periodAt(time)));
    }

    /** With the cursor at the clock's time. */
    static XyChart chart(List<Series> series, String heading, Axis.Kind kind, Content.Look look) {
        return new XyChart(
                series,
                axis(look),
                new Axis(heading, kind, look.up()),
                TimeOfDay.hour(look.now().model(), look.now().time()),
                Numerals.ofUser(),
                look.palette());
    }

    /** Time stands still in a sequence, so there each solution goes by the name of its situation. */
    private static Axis axis(Content.Look look) {
        Situation now = look.now();
        if (!TimeOfDay.isSequence(now) || now.results().isEmpty()) {
            return new Axis("", Axis.Kind.HOURS, look.across());
        }
        Results results = now.results().get();
        Schedule schedule = Schedule.of(results.model());
        Map<Double, String> names = new HashMap<>();
        for (int period = 0; period < results.periodCount(); period++) {
            Duration time = results.time(period);
            names.put(
                    TimeOfDay.hour(now.model(), time),
                    schedule.latestBy(time).map(ChangeSituation::id).orElseGet(() -> Messages.get("graphs.axis.base")));
        }
        return new Axis(Messages.get("graphs.axis.situation"), Axis.Kind.HOURS, look.across(), names);
    }

    /** A run of one moment has no line to draw. */
    static Series.Style styleFor(double[] hours, Series.Style usual) {
        return hours.length > 1 ? usual : Series.Style.MARKERS;
    }
}
