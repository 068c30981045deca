package org.waterloop.hydraulics.law;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;

/** Turns a tank's head into its volume, and back. */
public final class TankGeometry {
    private final DoubleUnaryOperator volumes;
    private final DoubleUnaryOperator heads;
    private final DoubleUnaryOperator areas;

    private TankGeometry(List<Point> volumeByHead) {
        LinearCurve curve = new LinearCurve(volumeByHead);
        volumes = curve::at;
        areas = curve::slope;
        heads = new LinearCurve(volumeByHead.stream()
                .map(point -> new Point(point.y(), point.x()))
                .toList())::at;
    }

    private TankGeometry(Frustums frustums) {
        volumes = frustums::volumeAt;
        areas = frustums::areaAt;
        heads = frustums::headAt;
    }

    public static TankGeometry of(Tank tank, Model model) {
        String curve = tank.shape().volumeCurve();
        double lowest = tank.levels().minimum();
        if (curve != null) {
            Curve.Shape shape = model.all(Table.VOLUME_CURVES).get(curve).shape();
            if (shape instanceof Curve.Diameters diameters) {
                return of(diameters, lowest);
            }
            Curve.Storage storage = (Curve.Storage) shape;
            return new TankGeometry(raised(storage.points(), storage.aboveDatum() ? 0 : tank.elevation()));
        }
        double area = Physics.area(tank.shape().diameter());
        double least = tank.shape().minimumVolume() > 0
                ? tank.shape().minimumVolume()
                : area * Math.max(0, lowest - tank.elevation());
        return new TankGeometry(List.of(new Point(lowest, least), new Point(lowest + 1, least + area)));
    }

    /** For a tank whose lowest water level lies at a head. */
    public static TankGeometry of(Curve.Diameters shape, double lowest) {
        List<Point> points = new ArrayList<>(shape.points());
        if (points.get(0).x() > 0) {
            points.add(0, new Point(0, points.get(0).y()));
        }
        return new TankGeometry(new Frustums(raised(points, lowest)));
    }

    private static List<Point> raised(List<Point> points, double datum) {
        return points.stream()
                .map(point -> new Point(datum + point.x(), point.y()))
                .toList();
    }

    public double volumeAt(double head) {
        return volumes.applyAsDouble(head);
    }

    public double headAt(double volume) {
        return heads.applyAsDouble(volume);
    }

    /** The water surface in square metres. */
    public double areaAt(double head) {
        return areas.applyAsDouble(head);
    }
}
