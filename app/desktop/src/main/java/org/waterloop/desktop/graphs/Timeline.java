package org.waterloop.desktop.graphs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;

/** The time axis of a run: hours since the midnight before its start, as the clock shows them. */
final class Timeline {
    private Timeline() {}

    /** The reporting time that is nearest to a place on the axis. */
    static Optional<Duration> timeAt(Situation now, double hour) {
        Duration time = Duration.ofSeconds(Math.round(3600 * (hour - TimeOfDay.hour(now.model(), Duration.ZERO))));
        return now.results().map(results -> results.time(results.periodAt(time)));
    }

    /** With the cursor at the clock's time. */
    static XyChart chart(List<Series> series, String heading, Axis.Kind kind, Content.Look look) {
        return new XyChart(
                series,
                new Axis("", Axis.Kind.HOURS, look.across()),
                new Axis(heading, kind, look.up()),
                TimeOfDay.hour(look.now().model(), look.now().time()),
                Numerals.ofUser(),
                look.palette());
    }

    /** A run of one moment has no line to draw. */
    static Series.Style styleFor(double[] hours, Series.Style usual) {
        return hours.length > 1 ? usual : Series.Style.MARKERS;
    }
}
