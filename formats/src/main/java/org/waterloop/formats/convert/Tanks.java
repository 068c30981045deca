package org.waterloop.formats.convert;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.hydraulics.law.TankGeometry;
import org.waterloop.model.Curve;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Premise;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Trigger;
import org.waterloop.model.field.NodeFields;

/** Gives tanks the levels and volume curves that another program expects. */
final class Tanks {
    private static final int STEPS = 40;

    private Tanks() {}

    /**
     * Gives each tank with a curve one from its lowest level to its highest, unless the one that it has will do.
     *
     * @param aboveDatum as for ALEID, where the curve's ends are also the tank's
     */
    static void fitCurves(Workbench bench, boolean aboveDatum, int mostPoints) {
        Model model = bench.model();
        Map<String, Long> users = model.nodes().stream()
                .flatMap(node -> Stream.ofNullable(NodeFields.VOLUME_CURVE.read(node)))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, Curve.Shape> refitted = new HashMap<>();
        bench.change(Table.NODES, Tank.class, tank -> {
            String name = tank.shape().volumeCurve();
            if (name == null) {
                return tank;
            }
            Curve curve = model.all(Table.VOLUME_CURVES).get(name);
            if (suits(curve, tank, aboveDatum, mostPoints)) {
                return tank;
            }
            List<Point> points = volumes(tank, curve, model);
            if (curve.shape() instanceof Curve.Diameters || points.size() > mostPoints) {
                bench.notes()
                        .warning(
                                "{0}: its shape becomes straight lines between points on its volume curve",
                                ElementId.node(tank.id()));
            }
            double datum =
                    aboveDatum ? 0 : Math.min(tank.elevation(), tank.levels().minimum());
            Curve.Shape shape = new Curve.Storage(
                    Curves.thinned(points, mostPoints).stream()
                            .map(point -> new Point(point.x() - datum, point.y()))
                            .toList(),
                    aboveDatum);
            if (users.getOrDefault(name, 0L) == 1) {
                refitted.put(name, shape);
                return tank;
            }
            return tank.withShape(tank.shape().withVolumeCurve(bench.add(Table.VOLUME_CURVES, curve.withShape(shape))));
        });
        bench.change(
                Table.VOLUME_CURVES,
                Curve.class,
                curve -> curve.withShape(refitted.getOrDefault(curve.id(), curve.shape())));
    }

    private static boolean suits(Curve curve, Tank tank, boolean aboveDatum, int mostPoints) {
        if (!(curve.shape() instanceof Curve.Storage storage) || storage.aboveDatum() != aboveDatum) {
            return false;
        }
        List<Point> points = storage.points();
        return aboveDatum
                ? points.size() <= mostPoints
                        && points.get(0).x() == tank.levels().minimum()
                        && points.get(points.size() - 1).x() == tank.levels().maximum()
                : tank.levels().minimum() >= tank.elevation();
    }

    private static List<Point> volumes(Tank tank, Curve curve, Model model) {
        double lowest = tank.levels().minimum();
        double highest = tank.levels().maximum();
        DoubleStream bends = curve.shape() instanceof Curve.Storage storage
                ? storage.points().stream()
                        .mapToDouble(point -> point.x() + (storage.aboveDatum() ? 0 : tank.elevation()))
                : IntStream.range(1, STEPS).mapToDouble(step -> lowest + (highest - lowest) * step / STEPS);
        TankGeometry geometry = TankGeometry.of(tank, model);
        return DoubleStream.concat(
                        DoubleStream.of(lowest, highest),
                        bends.filter(head -> head > lowest + 1e-6 && head < highest - 1e-6))
                .sorted()
                .mapToObj(head -> new Point(head, Math.max(0, geometry.volumeAt(head))))
                .toList();
    }

    /** EPANET counts levels from a tank's bottom, so a cellar gets its floor as its elevation. */
    static void lowerCellars(Workbench bench) {
        Model model = bench.model();
        Predicate<String> isCellar = name ->
                model.nodes().get(name) instanceof Tank tank && tank.levels().minimum() < tank.elevation();
        bench.change(Table.NODES, Tank.class, tank -> {
            if (!isCellar.test(tank.id())) {
                return tank;
            }
            bench.notes()
                    .notice(
                            "{0}: the tank reaches below the ground, so its level counts from its lowest water level",
                            ElementId.node(tank.id()));
            return tank.withElevation(tank.levels().minimum());
        });
        bench.set(bench.model()
                .withControls(model.controls().stream()
                        .map(control ->
                                control.trigger() instanceof Trigger.Pressure level && isCellar.test(level.node())
                                        ? StandIns.withLimit(control, model, node -> true)
                                        : control)
                        .toList())
                .withRules(model.rules().stream()
                        .map(rule -> Conditions.changed(rule, premise -> byHead(premise, model, isCellar)))
                        .toList()));
    }

    /** A test of the level or pressure at one of these nodes, as a test of its head. */
    static Premise byHead(Premise premise, Model model, Predicate<String> nodes) {
        return premise instanceof Premise.OfNode test
                        && nodes.test(test.node())
                        && (test.variable() == Premise.NodeVariable.LEVEL
                                || test.variable() == Premise.NodeVariable.PRESSURE)
                ? new Premise.OfNode(
                        test.node(),
                        Premise.NodeVariable.HEAD,
                        test.relation(),
                        test.value() + model.nodes().get(test.node()).elevation())
                : premise;
    }
}
