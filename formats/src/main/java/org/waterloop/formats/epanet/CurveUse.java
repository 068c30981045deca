package org.waterloop.formats.epanet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Curve;
import org.waterloop.model.Dimension;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Units;

/** What a curve can be used for, which decides its table and its units. */
record CurveUse(String keyword, Table<Curve> table, Dimension x, Dimension y) {
    static final CurveUse PUMP = new CurveUse("PUMP", Table.PUMP_CURVES, Dimension.FLOW, Dimension.LENGTH);
    static final CurveUse VOLUME = new CurveUse("VOLUME", Table.VOLUME_CURVES, Dimension.LENGTH, Dimension.VOLUME);
    static final CurveUse EFFICIENCY =
            new CurveUse("EFFICiency", Table.EFFICIENCY_CURVES, Dimension.FLOW, Dimension.SHARE);
    static final CurveUse LOSS = new CurveUse("HEADLoss", Table.LOSS_CURVES, Dimension.FLOW, Dimension.LENGTH);
    static final CurveUse OPENING = new CurveUse("VALVE", Table.OPENING_CURVES, Dimension.SHARE, Dimension.SHARE);
    static final CurveUse OTHER = new CurveUse("GENERal", Table.OTHER_CURVES, Dimension.NONE, Dimension.NONE);
    static final List<CurveUse> ALL = List.of(PUMP, VOLUME, EFFICIENCY, LOSS, OPENING, OTHER);

    static @Nullable CurveUse named(String word) {
        for (CurveUse use : ALL) {
            if (Words.matches(word, use.keyword)) {
                return use;
            }
        }
        return null;
    }

    /** The shape that EPANET gives to these points, as they are written. */
    Curve.Shape shapeOf(List<Point> written, Units units) {
        List<Point> points = new ArrayList<>();
        for (Point point : written) {
            points.add(new Point(units.toModel(x, point.x()), units.toModel(y, point.y())));
        }
        if (equals(VOLUME)) {
            return new Curve.Storage(points, false);
        }
        return equals(PUMP) && makesPowerLaw(points) ? new Curve.PowerLaw(points) : new Curve.Polyline(points);
    }

    static boolean makesPowerLaw(List<Point> points) {
        return points.size() == 1 || (points.size() == 3 && points.get(0).x() == 0);
    }
}
