package org.waterloop.figures.isoline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.number.RoundNumbers;
import org.waterloop.model.Point;

/**
 * The lines along which a measure of nodes has a round value, at one time.
 *
 * @param interval between two levels, in the user's units
 * @param unit the symbol of those units
 */
public record Isolines(double interval, String unit, List<Line> lines) {
    public static final Isolines NONE = new Isolines(0, "", List.of());

    private static final int USUAL_LEVELS = 12;
    private static final int MOST_LEVELS = 100;
    private static final int SAMPLED_PERIODS = 8;
    private static final int SAMPLED_TRIANGLES = 2000;

    /** A ring ends with its first point. */
    public record Line(double level, boolean major, List<Point> points, Extent extent) {}

    /**
     * Leaves out the triangles at nodes that are cut off or have no value.
     *
     * @param wanted the interval; 0 picks one that suits the whole run, and one that is far too fine is widened
     * @param majorEvery the levels that are a multiple of so many intervals are major; 0 for none
     */
    public static Isolines trace(Mesh mesh, Measure measure, Situation situation, double wanted, int majorEvery) {
        double range = usualRange(mesh, measure, situation);
        double finest = Math.pow(10, -measure.decimals(situation));
        double interval = wanted > 0 && range / wanted <= MOST_LEVELS
                ? wanted
                : RoundNumbers.stepAtLeast(Math.max(finest, range / (wanted > 0 ? MOST_LEVELS : USUAL_LEVELS)));
        double[] values = IntStream.range(0, situation.model().nodes().size())
                .mapToDouble(node -> value(measure, situation, node))
                .toArray();
        Map<Long, Tracer> tracers = new TreeMap<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            double first = values[triangle.first()];
            double second = values[triangle.second()];
            double third = values[triangle.third()];
            double low = Math.floor(Math.min(first, Math.min(second, third)) / interval);
            double high = Math.ceil(Math.max(first, Math.max(second, third)) / interval);
            // Not a number fails this test too. One wild value would otherwise be ringed by countless lines.
            if (high - low <= 2 * MOST_LEVELS && Math.abs(high) < Integer.MAX_VALUE) {
                for (long step = (long) low; step <= (long) high; step++) {
                    tracers.computeIfAbsent(step, count -> new Tracer(mesh, values, count * interval))
                            .cross(triangle);
                }
            }
        }
        List<Line> lines = new ArrayList<>();
        tracers.forEach((step, tracer) -> tracer.lines()
                .forEach(points -> lines.add(new Line(
                        step * interval,
                        majorEvery > 0 && step % majorEvery == 0,
                        points,
                        Extent.around(points).orElseThrow()))));
        return new Isolines(interval, measure.unit(situation).symbol(), List.copyOf(lines));
    }

    /** A level or an interval with its unit. */
    public String text(double value) {
        return (Numerals.ofUser().exact(value) + " " + unit).strip();
    }

    /** The nearest line within reach of a place. */
    public Optional<Line> near(Point place, double reach) {
        Extent box = Extent.at(place).grownBy(reach);
        ToDoubleFunction<Line> distance = line -> Course.distance(line.points(), place);
        return lines.stream()
                .filter(line -> line.extent().touches(box) && distance.applyAsDouble(line) <= reach)
                .min(Comparator.comparingDouble(distance));
    }

    private static double value(Measure measure, Situation situation, int node) {
        return measure instanceof Measure.Result && situation.isCutOff(node)
                ? Double.NaN
                : measure.read(situation, node);
    }

    /** Over the whole run, so that the interval stays as time passes, and without the few most extreme values. */
    private static double usualRange(Mesh mesh, Measure measure, Situation situation) {
        DoubleStream.Builder sample = DoubleStream.builder();
        List<Mesh.Triangle> triangles = mesh.triangles();
        int periods = Math.max(1, situation.periodCount());
        for (int period = 0; period < periods; period += 1 + periods / SAMPLED_PERIODS) {
            Situation then = situation.atPeriod(period);
            for (int index = 0; index < triangles.size(); index += 1 + triangles.size() / SAMPLED_TRIANGLES) {
                Mesh.Triangle triangle = triangles.get(index);
                IntStream.of(triangle.first(), triangle.second(), triangle.third())
                        .forEach(node -> sample.add(value(measure, then, node)));
            }
        }
        double[] sorted = sample.build().filter(Double::isFinite).sorted().toArray();
        int extreme = sorted.length / 50;
        return sorted.length == 0 ? 0 : sorted[sorted.length - 1 - extreme] - sorted[extreme];
    }
}
