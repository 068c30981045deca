package org.waterloop.study.pumping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.simulation.operation.PumpPower;

/** Head and efficiency against flow, as straight lines between points that start at no flow and never rise in head. */
public record Characteristic(List<Duty> points) {
    private static final int INTERVALS = 240;

    /** How far a curve is followed beyond its last point, if it does not reach zero head sooner. */
    private static final double REACH = 2;

    public Characteristic {
        points = List.copyOf(points);
    }

    /** At the pump's own speed. A hump is levelled off, since a pump cannot share a head from its rising side. */
    static Characteristic of(Pump pump, Curve curve, Model model) {
        HeadCurve law = HeadCurve.of(curve);
        PumpPower power = new PumpPower(pump, model);
        double speed = pump.speed();
        double last = Bisection.lastAbove(law::at, 0, REACH * law.lastFlow());
        DoubleStream corners = curve.shape() instanceof Curve.Polyline line
                ? line.points().stream().mapToDouble(Point::x).filter(flow -> flow > 0 && flow < last)
                : DoubleStream.empty();
        double[] flows = DoubleStream.concat(
                        corners, IntStream.rangeClosed(0, INTERVALS).mapToDouble(index -> last * index / INTERVALS))
                .sorted()
                .distinct()
                .toArray();
        Duty[] points = new Duty[flows.length];
        double head = 0;
        for (int index = flows.length - 1; index >= 0; index--) {
            head = Math.max(head, law.at(flows[index]));
            points[index] =
                    new Duty(speed * flows[index], speed * speed * head, power.efficiency(speed * flows[index], speed));
        }
        return new Characteristic(List.of(points));
    }

    /** At each head the flows add up. */
    static Characteristic inParallel(List<Characteristic> parts) {
        double lowest =
                parts.stream().mapToDouble(part -> part.last().head()).max().orElseThrow();
        List<Duty> points = new ArrayList<>();
        for (double head : all(parts)
                .map(Duty::head)
                .filter(value -> value >= lowest)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList()) {
            Duty together = Duty.inParallel(parts.stream()
                    .filter(part -> part.points.get(0).head() >= head)
                    .map(part -> part.atHead(head))
                    .toList());
            if (together.flow() > 0) {
                points.add(new Duty(together.flow(), head, together.efficiency()));
            }
        }
        points.add(
                0,
                parts.stream()
                        .map(part -> part.points.get(0))
                        .max(Comparator.comparingDouble(Duty::head))
                        .orElseThrow());
        return new Characteristic(points);
    }

    /** At each flow the heads add up. */
    static Characteristic inSeries(List<Characteristic> parts) {
        double most =
                parts.stream().mapToDouble(part -> part.last().flow()).min().orElseThrow();
        return new Characteristic(all(parts)
                .map(Duty::flow)
                .filter(flow -> flow <= most)
                .distinct()
                .sorted()
                .map(flow -> Duty.inSeries(
                        flow, parts.stream().map(part -> part.atFlow(flow)).toList()))
                .toList());
    }

    private static Stream<Duty> all(List<Characteristic> parts) {
        return parts.stream().flatMap(part -> part.points.stream());
    }

    /** The nearest end stands in for what lies beyond the curve. */
    public Duty atFlow(double flow) {
        return where(duty -> flow - duty.flow());
    }

    /** The most flow that this head allows. */
    public Duty atHead(double head) {
        return where(duty -> duty.head() - head);
    }

    private Duty last() {
        return points.get(points.size() - 1);
    }

    /** Where a measure that falls along the curve passes zero. */
    private Duty where(ToDoubleFunction<Duty> margin) {
        if (margin.applyAsDouble(last()) >= 0) {
            return last();
        }
        int low = 0;
        int high = points.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (margin.applyAsDouble(points.get(middle)) >= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double before = margin.applyAsDouble(points.get(low));
        return before <= 0
                ? points.get(low)
                : points.get(low).towards(points.get(high), before / (before - margin.applyAsDouble(points.get(high))));
    }
}
