package org.waterloop.figures.chart;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.number.RoundNumbers;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.model.Times;

/**
 * One side of a chart.
 *
 * @param title with its unit; may be empty
 * @param names of places one apart, which then are the only ticks; mostly there are none
 */
public record Axis(String title, Kind kind, Limits limits, Map<Double, String> names) {
    private static final double[] HOUR_STEPS = {1 / 60.0, 1 / 12.0, 0.25, 0.5, 1, 2, 3, 6, 12, 24, 48};
    private static final double ROOM_PER_TIME = 52;

    /** A line that varies less than this is drawn as flat, so that rounding noise does not fill the chart. */
    private static final double SMALLEST_RANGE = 0.01;

    /** Keeps the arithmetic on ticks finite, whatever was typed. */
    private static final double LARGEST = 1e100;

    public Axis {
        names = Map.copyOf(names);
    }

    public Axis(String title, Kind kind, Limits limits) {
        this(title, kind, limits, Map.of());
    }

    public Axis(String title, Kind kind) {
        this(title, kind, Limits.AUTOMATIC);
    }

    /** Which range an axis covers, and where its ticks stand. */
    public enum Kind {
        /** Round numbers around the data. */
        NUMBERS,
        /** The same, and zero is always in view. */
        FROM_ZERO,
        /** Just the data's range, with ticks at whole numbers: years or days. */
        WHOLE,
        /** Just the data's range, with ticks at round numbers. */
        TIGHT,
        /** Just the data's range, with ticks at parts of a day, written as 6:00. */
        HOURS
    }

    /** An axis fitted to its data and its length. */
    record Scale(double low, double high, List<Double> ticks, List<String> labels) {
        double share(double value) {
            return (value - low) / (high - low);
        }
    }

    Scale fit(DoubleStream data, double length, double roomPerTick, Numerals numerals) {
        DoubleSummaryStatistics values =
                data.filter(value -> Math.abs(value) < LARGEST).summaryStatistics();
        double low = values.getCount() == 0 ? 0 : values.getMin();
        double high = values.getCount() == 0 ? 1 : values.getMax();
        if (!names.isEmpty()) {
            low -= 0.5;
            high += 0.5;
        } else if (kind == Kind.FROM_ZERO) {
            low = Math.min(low, 0);
            high = Math.max(high, 0);
        }
        if (high - low < Math.max(kind == Kind.NUMBERS ? SMALLEST_RANGE : 1e-9, 1e-9 * Math.abs(high))) {
            double padding = Math.max(0.5, 0.01 * Math.abs(high));
            low -= kind == Kind.NUMBERS ? padding : 0;
            high += padding;
        }
        double span = high - low;
        low = limits.hasLow() ? limits.low() : low;
        high = limits.hasHigh() ? limits.high() : high;
        if (high - low <= 1e-9 * Math.abs(high)) {
            // One end was set beyond all data, or both were set too close to tell apart.
            span = Math.max(span, 0.01 * Math.max(Math.abs(low), Math.abs(high)));
            low = limits.hasLow() ? low : high - span;
            high = low + span;
        }
        int wanted = Math.max(2, (int) (length / roomPerTick));
        if (!names.isEmpty()) {
            return named(low, high, length);
        } else if (kind == Kind.HOURS) {
            List<Double> ticks = hourTicks(low, high, length);
            return new Scale(low, high, ticks, ticks.stream().map(Axis::time).toList());
        }
        List<Double> ticks = kind == Kind.WHOLE
                ? within(low, high, Math.max(1, RoundNumbers.stepAtLeast((high - low) / wanted)))
                : RoundNumbers.ticks(low, high, wanted);
        if (kind != Kind.WHOLE && kind != Kind.TIGHT) {
            low = limits.hasLow() ? low : ticks.get(0);
            high = limits.hasHigh() ? high : ticks.get(ticks.size() - 1);
        }
        double slack = 1e-9 * (high - low);
        Limits shown = new Limits(low - slack, high + slack);
        ticks = ticks.stream().filter(shown::holds).toList();
        int decimals = Numerals.decimalsOf(ticks);
        List<String> labels =
                ticks.stream().map(tick -> numerals.fixed(tick, decimals)).toList();
        return new Scale(low, high, ticks, labels);
    }

    /** Where the names do not all fit, every second or third is written. */
    private Scale named(double low, double high, double length) {
        List<Double> places = names.keySet().stream()
                .filter(new Limits(low, high)::holds)
                .sorted()
                .toList();
        double widest = places.stream()
                .map(names::get)
                .mapToDouble(Lettering.SMALL::width)
                .max()
                .orElse(0);
        int stride = (int) Math.ceil((widest + 8) * (high - low) / length);
        List<Double> ticks = IntStream.range(0, places.size())
                .filter(index -> index % Math.max(1, stride) == 0)
                .mapToObj(places::get)
                .toList();
        return new Scale(low, high, ticks, ticks.stream().map(names::get).toList());
    }

    private static String time(double hour) {
        return Times.format(Duration.ofMinutes(Math.round(hour * 60)));
    }

    static List<Double> hourTicks(double first, double last, double width) {
        double needed = (last - first) / Math.max(1, width / ROOM_PER_TIME);
        double step = Arrays.stream(HOUR_STEPS)
                .filter(hours -> hours >= needed)
                .findFirst()
                .orElseGet(() -> 24 * RoundNumbers.stepAtLeast(needed / 24));
        return within(first, last, step);
    }

    private static List<Double> within(double first, double last, double step) {
        return RoundNumbers.multiples(
                step, (long) Math.ceil(first / step - 1e-9), (long) Math.floor(last / step + 1e-9));
    }
}
