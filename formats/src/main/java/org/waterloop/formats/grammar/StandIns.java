package org.waterloop.formats.grammar;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.hydraulics.law.TankGeometry;
import org.waterloop.model.Control;
import org.waterloop.model.Curve;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.PumpEnergy;
import org.waterloop.model.Stations;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Trigger;
import org.waterloop.model.rework.ControlSets;

/** The nearest things to write where a format lacks a kind of curve or control. The companion file has the real ones. */
public final class StandIns {
    private static final int STEPS = 10;

    private StandIns() {}

    /** The model as it starts, without sets and groups to switch: what is off is disabled, or has no demand. */
    public static Model asSwitched(Model model) {
        Model released = ControlSets.release(model, set -> true);
        if (model.options().get(Options.ALL_CONTROLS_OFF)) {
            released = released.withControls(released.controls().stream()
                            .map(control -> control.withEnabled(false))
                            .toList())
                    .withRules(released.rules().stream()
                            .map(rule -> rule.withEnabled(false))
                            .toList());
        }
        if (!model.options().get(Options.ALL_POINTS_OFF)
                && model.all(Table.GROUPS).stream().allMatch(NodeGroup::active)) {
            return released;
        }
        DemandFactors factors = DemandFactors.of(model);
        return released.withAll(
                Table.NODES,
                model.nodes().stream()
                        .map(node -> node instanceof Junction junction ? asSwitched(junction, factors) : node)
                        .toList());
    }

    private static Junction asSwitched(Junction junction, DemandFactors factors) {
        return junction.withDemands(junction.demands().stream()
                .map(demand -> factors.factorWithoutMultiplier(junction.group(), demand.group()) == 0
                        ? demand.withAverage(0)
                        : demand)
                .toList());
    }

    /** The model with each curve of a table given another shape. */
    public static Model reshape(Model model, Table<Curve> table, Function<Curve, Curve.Shape> shape) {
        return model.withAll(
                table,
                model.all(table).stream()
                        .map(curve -> curve.withShape(shape.apply(curve)))
                        .toList());
    }

    /** The points that a shape is given by; for a formula or a parabola, points on it. */
    public static List<Point> points(Curve.Shape shape) {
        if (shape instanceof Curve.Polyline line) {
            return line.points();
        }
        if (shape instanceof Curve.PowerLaw law) {
            return law.points();
        }
        if (shape instanceof Curve.Storage storage) {
            return storage.points();
        }
        if (shape instanceof Curve.Diameters diameters) {
            return diameters.points();
        }
        if (shape instanceof Curve.Parabola parabola) {
            double last = parabola.points().size() == 2 ? parabola.lastFlow() : Double.NaN;
            return last > 0 && Double.isFinite(last)
                    ? sample(0, last, 4 * STEPS, flow -> Math.max(0, parabola.at(flow)))
                    : parabola.points();
        }
        List<Point> points = new ArrayList<>();
        for (Curve.Piece piece : ((Curve.Formula) shape).pieces()) {
            for (Point point : sample(piece.fromFlow(), piece.toFlow(), STEPS, piece::headAt)) {
                if (points.isEmpty()
                        || point.x() > points.get(points.size() - 1).x()) {
                    points.add(point);
                }
            }
        }
        return points;
    }

    /** Points on a pump's curve, from no flow to no head. */
    public static List<Point> sample(Curve.PowerLaw law) {
        List<Point> given = law.points();
        if (given.size() == 1) {
            Point duty = given.get(0);
            given = List.of(new Point(0, duty.y() * 4 / 3), duty, new Point(2 * duty.x(), 0));
        }
        if (given.size() != 3) {
            return given;
        }
        double top = given.get(0).y();
        Point middle = given.get(1);
        Point last = given.get(2);
        double power = Math.log((top - last.y()) / (top - middle.y())) / Math.log(last.x() / middle.x());
        double most = middle.x() * Math.pow(top / (top - middle.y()), 1 / power);
        return power > 0 && Double.isFinite(most)
                ? sample(0, most, STEPS, flow -> top * (1 - Math.pow(flow / most, power)))
                : given;
    }

    private static List<Point> sample(double from, double to, int steps, DoubleUnaryOperator y) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> step == steps ? to : from + (to - from) * step / steps)
                .mapToObj(x -> new Point(x, y.applyAsDouble(x)))
                .toList();
    }

    /** Volume curves with their levels above datum, or else above the first tank that uses them. */
    public static Model withLevels(Model model, boolean aboveDatum) {
        return reshape(model, Table.VOLUME_CURVES, curve -> {
            if (curve.shape() instanceof Curve.Diameters diameters
                    && !diameters.points().isEmpty()) {
                return new Curve.Storage(
                        volumes(diameters, tanksOn(curve, model).toList(), aboveDatum), aboveDatum);
            }
            boolean other = curve.shape() instanceof Curve.Storage storage && storage.aboveDatum() != aboveDatum;
            double shift = other ? groundOf(curve, model) * (aboveDatum ? 1 : -1) : 0;
            return new Curve.Storage(
                    points(curve.shape()).stream()
                            .map(point -> new Point(point.x() + shift, point.y()))
                            .toList(),
                    aboveDatum);
        });
    }

    /** The volumes of the first tank, over the levels of all. */
    private static List<Point> volumes(Curve.Diameters shape, List<Tank> tanks, boolean aboveDatum) {
        ToDoubleFunction<Tank> datum = tank -> aboveDatum ? 0 : tank.elevation();
        double lowest = tanks.isEmpty() ? 0 : tanks.get(0).levels().minimum() - datum.applyAsDouble(tanks.get(0));
        DoubleSummaryStatistics range = tanks.stream()
                .flatMapToDouble(tank -> DoubleStream.of(
                                tank.levels().minimum(), tank.levels().maximum())
                        .map(head -> head - datum.applyAsDouble(tank)))
                .summaryStatistics();
        double from = Math.min(lowest, range.getMin());
        double to = range.getMax() > from
                ? range.getMax()
                : from
                        + Math.max(
                                1, shape.points().get(shape.points().size() - 1).x());
        TankGeometry geometry = TankGeometry.of(shape, lowest);
        double lacking = Math.max(0, -geometry.volumeAt(from));
        return sample(from, to, 2 * STEPS, level -> geometry.volumeAt(level) + lacking);
    }

    private static double groundOf(Curve curve, Model model) {
        return tanksOn(curve, model).mapToDouble(Node::elevation).findFirst().orElse(0);
    }

    private static Stream<Tank> tanksOn(Curve curve, Model model) {
        return model.nodes().stream()
                .filter(Tank.class::isInstance)
                .map(Tank.class::cast)
                .filter(tank -> curve.id().equals(tank.shape().volumeCurve()));
    }

    /** Each pump with the tariff that it has from a station, where that is not the model's. */
    public static Model withOwnTariffs(Model model) {
        Stations stations = Stations.of(model);
        Model near = model;
        for (Pump pump : stations.pumps()) {
            PumpEnergy energy = pump.energy();
            if (stations.price(pump) != model.options().get(Options.ENERGY_PRICE)) {
                energy = energy.withPrice(stations.price(pump));
            }
            if (!stations.pricePattern(pump).equals(model.options().find(Options.PRICE_PATTERN))) {
                energy = energy.withPricePattern(stations.pricePattern(pump).orElse(null));
            }
            near = energy.equals(pump.energy()) ? near : near.with(pump.withEnergy(energy));
        }
        return near;
    }

    /** The control with its limit as a head at the nodes that pass the test, and as a pressure at the others. */
    public static Control withLimit(Control control, Model model, Predicate<Node> byHead) {
        if (control.trigger() instanceof Trigger.Head head) {
            Node node = model.nodes().find(head.node()).orElse(null);
            if (node != null && !byHead.test(node)) {
                return control.withTrigger(
                        new Trigger.Pressure(node.id(), head.side(), head.limit() - node.elevation()));
            }
        } else if (control.trigger() instanceof Trigger.Pressure pressure) {
            Node node = model.nodes().find(pressure.node()).orElse(null);
            if (node != null && byHead.test(node)) {
                return control.withTrigger(
                        new Trigger.Head(node.id(), pressure.side(), pressure.limit() + node.elevation()));
            }
        }
        return control;
    }

    /** A fourth point on the same line keeps EPANET from fitting a smooth pump curve through three. */
    public static Curve.Polyline straight(List<Point> given) {
        List<Point> points = new ArrayList<>(given);
        if (points.size() == 3 && points.get(0).x() == 0) {
            points.add(
                    1,
                    new Point(
                            points.get(1).x() / 2,
                            (points.get(0).y() + points.get(1).y()) / 2));
        }
        return new Curve.Polyline(points);
    }
}
