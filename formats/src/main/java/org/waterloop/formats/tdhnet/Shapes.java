package org.waterloop.formats.tdhnet;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.hydraulics.law.LinearCurve;
import org.waterloop.model.Curve;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankShape;

/** Curves as the points that TdhNet takes. */
final class Shapes {
    /** The share of a layer of a tank in which its wall moves to the diameter of the next. */
    private static final double LEDGE = 1e-6;

    private Shapes() {}

    /** The model with a curve of its own for each pump and tank, named as the reader names it. */
    static Model withOwnCurves(Model model) {
        Keys keys = Keys.of(model);
        List<Curve> heads = new ArrayList<>();
        List<Curve> efficiencies = new ArrayList<>();
        List<Curve> walls = new ArrayList<>();
        List<Link> links = new ArrayList<>(model.links());
        links.replaceAll(link -> {
            if (!(link instanceof Pump pump) || pump.curve() == null) {
                return link;
            }
            String key = keys.linkKey(pump.id());
            Curve.Shape shape = model.all(Table.PUMP_CURVES).get(pump.curve()).shape();
            heads.add(Curve.of(
                    key,
                    shape instanceof Curve.PowerLaw
                            ? new Curve.PowerLaw(pumpPoints(shape))
                            : new Curve.Polyline(pumpPoints(shape))));
            String efficiency = pump.energy().efficiencyCurve();
            if (efficiency == null) {
                return pump.withCurve(key);
            }
            efficiencies.add(model.all(Table.EFFICIENCY_CURVES).get(efficiency).withId(key + DeviceRecords.EFFICIENCY));
            return pump.withCurve(key).withEnergy(pump.energy().withEfficiencyCurve(key + DeviceRecords.EFFICIENCY));
        });
        List<Node> nodes = new ArrayList<>(model.nodes());
        nodes.replaceAll(node -> {
            if (!(node instanceof Tank tank) || tank.shape().volumeCurve() == null) {
                return node;
            }
            walls.add(Curve.of(
                    tank.id(),
                    new Curve.Diameters(diameters(
                            model.all(Table.VOLUME_CURVES)
                                    .get(tank.shape().volumeCurve())
                                    .shape(),
                            tank))));
            return tank.withShape(TankShape.curve(tank.id()));
        });
        Model own = model.withAll(Table.LINKS, links)
                .withAll(Table.NODES, nodes)
                .withAll(Table.PUMP_CURVES, heads)
                .withAll(Table.VOLUME_CURVES, walls);
        for (Curve curve : efficiencies) {
            own = own.with(Table.EFFICIENCY_CURVES, curve);
        }
        return own;
    }

    /** Three points give a smooth curve, and only more than three give straight lines. */
    static List<Point> pumpPoints(Curve.Shape shape) {
        List<Point> points = new ArrayList<>(StandIns.points(shape));
        if (shape instanceof Curve.PowerLaw && points.size() == 1) {
            Point duty = points.get(0);
            return List.of(new Point(0, duty.y() * 4 / 3), duty, new Point(2 * duty.x(), 0));
        }
        while (!(shape instanceof Curve.PowerLaw) && points.size() > 1 && points.size() < 4) {
            points.add(
                    1,
                    new Point(
                            (points.get(0).x() + points.get(1).x()) / 2,
                            (points.get(0).y() + points.get(1).y()) / 2));
        }
        return points;
    }

    static double efficiency(Curve.Shape shape, double flow) {
        List<Point> points = StandIns.points(shape);
        if (flow == 0 || points.isEmpty()) {
            return 0;
        }
        double value =
                shape instanceof Curve.Parabola parabola && parabola.points().size() == 2
                        ? parabola.at(flow)
                        : new LinearCurve(points).clamped(flow);
        return value > 0 ? Math.min(1, value) : 0;
    }

    /** Diameters by the height above the lowest level. A table of volumes becomes a stack of cylinders. */
    static List<Point> diameters(Curve.Shape shape, Tank tank) {
        if (!(shape instanceof Curve.Storage storage)) {
            return StandIns.points(shape);
        }
        double shift =
                (storage.aboveDatum() ? 0 : tank.elevation()) - tank.levels().minimum();
        List<Point> points = new ArrayList<>();
        for (int index = 1; index < storage.points().size(); index++) {
            Point low = storage.points().get(index - 1);
            Point high = storage.points().get(index);
            double diameter = Math.sqrt(4 / Math.PI * (high.y() - low.y()) / (high.x() - low.x()));
            double bottom = Math.max(0, low.x() + shift);
            double top = high.x() + shift;
            if (top > bottom + LEDGE && diameter > 0 && Double.isFinite(diameter)) {
                points.add(new Point(bottom, diameter));
                points.add(new Point(top - LEDGE * (top - bottom), diameter));
            }
        }
        return points;
    }
}
