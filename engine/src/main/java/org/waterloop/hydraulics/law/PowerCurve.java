package org.waterloop.hydraulics.law;

import java.util.List;
import org.waterloop.model.Point;

/** The pump curve shutOff - factor × Q^power, mirrored for negative flows so that it keeps falling. */
public record PowerCurve(
        double shutOff,
        double factor,
        double power,
        @Override double dutyFlow) implements HeadCurve {
    /** One duty point stands for a pump with a third more head at no flow, and none at twice the flow. */
    static PowerCurve through(List<Point> points) {
        boolean single = points.size() == 1;
        Point duty = points.get(single ? 0 : 1);
        double shutOff = single ? 1.33334 * duty.y() : points.get(0).y();
        Point last = single ? new Point(2 * duty.x(), 0) : points.get(2);
        double power = Math.log((shutOff - last.y()) / (shutOff - duty.y())) / Math.log(last.x() / duty.x());
        return new PowerCurve(shutOff, (shutOff - duty.y()) / Math.pow(duty.x(), power), power, duty.x());
    }

    @Override
    public double at(double flow) {
        return shutOff - Math.copySign(factor * Math.pow(Math.abs(flow), power), flow);
    }

    /** With a power below one the tangent is too flat to iterate on near no flow, so the chord is given instead. */
    @Override
    public double slope(double flow) {
        double size = Math.max(Math.abs(flow), 1e-6 * dutyFlow);
        return -(size < 0.01 * dutyFlow ? Math.max(power, 1) : power) * factor * Math.pow(size, power - 1);
    }

    @Override
    public double firstFlow() {
        return 0;
    }

    @Override
    public double lastFlow() {
        return Math.pow(shutOff / factor, 1 / power);
    }
}
