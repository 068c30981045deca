package org.waterloop.desktop.patterns;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Element;
import org.waterloop.model.Factor;
import org.waterloop.model.Growth;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Times;

/** Draws what a pattern does. */
final class PatternCharts {
    private static final int YEARS_AHEAD = 10;

    private PatternCharts() {}

    /** Has no series if nothing is chosen. */
    static XyChart of(Shelf.Page page, Palette palette) {
        Element element = page.chosen().orElse(null);
        double hours = Times.hours(page.model().options().get(Options.PATTERN_STEP));
        Axis time = new Axis(Messages.get("patterns.time"), Axis.Kind.HOURS);
        if (element instanceof Growth growth) {
            return growth(palette, growth, page.model().options().find(Options.YEAR));
        }
        if (element instanceof Factor factor) {
            Pattern example =
                    page.model().all(Table.PATTERNS).stream().findFirst().orElse(Pattern.of("", 1));
            String name = example.id().isEmpty() ? "" : Messages.get("patterns.hourly", example.id());
            return chart(
                    palette,
                    time,
                    steps(example, 1, hours, palette.noValue()).named(name),
                    steps(example, Patterns.multiplier(page, factor), hours, palette.accent())
                            .named(Messages.get("patterns.with", page.subject())));
        }
        if (element instanceof Pattern pattern) {
            boolean hourly = Patterns.followsStep(page);
            double step = hourly ? hours : 1;
            double mean = Patterns.mean(pattern);
            List<Point> level = List.of(
                    new Point(0, mean),
                    new Point(step * Math.max(1, pattern.factors().size()), mean));
            return chart(
                    palette,
                    hourly ? time : new Axis(Messages.get("patterns.timeInDays"), Axis.Kind.WHOLE),
                    Series.of(level, palette.faintInk(), Series.Style.DASHED).named(Messages.get("patterns.mean")),
                    steps(pattern, 1, step, palette.accent()));
        }
        return chart(palette, time);
    }

    private static Series steps(Pattern pattern, double multiplier, double step, Color colour) {
        int count = Math.max(1, pattern.factors().size());
        return Series.of(
                IntStream.rangeClosed(0, count)
                        .mapToObj(index -> new Point(index * step, multiplier * pattern.at(Math.min(index, count - 1))))
                        .toList(),
                colour,
                Series.Style.STEPS);
    }

    private static XyChart growth(Palette palette, Growth growth, Optional<Integer> calculated) {
        TreeSet<Integer> years = new TreeSet<>(
                growth.periods().stream().map(Growth.Period::firstYear).toList());
        List<Point> starts = factors(growth, years);
        if (!years.isEmpty()) {
            years.add(years.last() + YEARS_AHEAD);
        }
        calculated.ifPresent(years::add);
        Color colour = palette.accent();
        return new XyChart(
                List.of(
                        Series.of(factors(growth, years), colour, Series.Style.LINE),
                        Series.of(starts, colour, Series.Style.MARKERS)),
                new Axis(Messages.get("patterns.year"), Axis.Kind.WHOLE),
                new Axis(Messages.get("patterns.factor"), Axis.Kind.NUMBERS),
                calculated.map(Integer::doubleValue).orElse(Double.NaN),
                Numerals.ofUser(),
                palette);
    }

    private static List<Point> factors(Growth growth, Set<Integer> years) {
        return years.stream()
                .map(year -> new Point(year, growth.factorIn(year)))
                .toList();
    }

    private static XyChart chart(Palette palette, Axis across, Series... series) {
        return new XyChart(
                List.of(series),
                across,
                new Axis(Messages.get("patterns.factor"), Axis.Kind.FROM_ZERO),
                Numerals.ofUser(),
                palette);
    }
}
