package org.waterloop.hydraulics.law;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;

/** How much a positional valve passes. */
public final class ValveOpening {
    private ValveOpening() {}

    /** The share of the full flow coefficient. The valve's curve is completed by its two natural ends: shut, and wide open. */
    public static double flowShare(Valve valve, double opening, Model model) {
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        if (valve.curve() != null) {
            Curve curve = model.all(Table.OPENING_CURVES).get(valve.curve());
            points.addAll(((Curve.Polyline) curve.shape()).points());
        }
        if (points.get(points.size() - 1).x() < 1) {
            points.add(new Point(1, 1));
        }
        return new LinearCurve(points).at(opening);
    }
}
