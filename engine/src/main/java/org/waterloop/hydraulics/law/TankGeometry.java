package org.waterloop.hydraulics.law;

import java.util.List;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;

/** Turns a tank's head into its volume, and back. */
public final class TankGeometry {
    private final LinearCurve volumes;
    private final LinearCurve heads;

    private TankGeometry(List<Point> volumeByHead) {
        volumes = new LinearCurve(volumeByHead);
        heads = new LinearCurve(volumeByHead.stream()
                .map(point -> new Point(point.y(), point.x()))
                .toList());
    }

    public static TankGeometry of(Tank tank, Model model) {
        String curve = tank.shape().volumeCurve();
        if (curve != null) {
            Curve.Storage storage =
                    (Curve.Storage) model.all(Table.VOLUME_CURVES).get(curve).shape();
            double datum = storage.aboveDatum() ? 0 : tank.elevation();
            return new TankGeometry(storage.points().stream()
                    .map(point -> new Point(datum + point.x(), point.y()))
                    .toList());
        }
        double area = Physics.area(tank.shape().diameter());
        double lowest = tank.levels().minimum();
        double least = tank.shape().minimumVolume() > 0
                ? tank.shape().minimumVolume()
                : area * Math.max(0, lowest - tank.elevation());
        return new TankGeometry(List.of(new Point(lowest, least), new Point(lowest + 1, least + area)));
    }

    public double volumeAt(double head) {
        return volumes.at(head);
    }

    public double headAt(double volume) {
        return heads.at(volume);
    }

    /** The water surface in square metres. */
    public double areaAt(double head) {
        return volumes.slope(head);
    }
}
