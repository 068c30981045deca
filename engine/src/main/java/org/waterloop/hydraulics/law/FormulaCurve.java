package org.waterloop.hydraulics.law;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.model.Curve;

/**
 * Parabolas for ranges of flow. Where two do not meet, a head could fall between them and have no flow, so a short
 * straight line joins each to the next. Beyond both ends the tangent runs on.
 */
final class FormulaCurve implements HeadCurve {
    /** The share of its range that a piece gives up to a joint. */
    private static final double JOINT = 0.01;

    private final List<Curve.Piece> pieces = new ArrayList<>();

    FormulaCurve(List<Curve.Piece> given) {
        for (int index = 0; index < given.size(); index++) {
            Curve.Piece piece = given.get(index);
            boolean last = index == given.size() - 1;
            double end = last
                    ? piece.toFlow()
                    : Math.min(piece.toFlow(), given.get(index + 1).fromFlow());
            double margin = JOINT * (end - piece.fromFlow());
            double start = piece.fromFlow() + (index == 0 ? 0 : margin);
            if (index > 0) {
                Curve.Piece before = pieces.get(pieces.size() - 1);
                double head = before.headAt(before.toFlow());
                double slope = (piece.headAt(start) - head) / (start - before.toFlow());
                pieces.add(new Curve.Piece(before.toFlow(), start, 0, slope, head - slope * before.toFlow()));
            }
            pieces.add(new Curve.Piece(start, last ? end : end - margin, piece.a(), piece.b(), piece.c()));
        }
    }

    @Override
    public double at(double flow) {
        double within = within(flow);
        return piece(within).headAt(within) + slope(flow) * (flow - within);
    }

    @Override
    public double slope(double flow) {
        double within = within(flow);
        Curve.Piece piece = piece(within);
        return 2 * piece.a() * within + piece.b();
    }

    @Override
    public double firstFlow() {
        return pieces.get(0).fromFlow();
    }

    @Override
    public double lastFlow() {
        return pieces.get(pieces.size() - 1).toFlow();
    }

    private double within(double flow) {
        return Math.max(firstFlow(), Math.min(flow, lastFlow()));
    }

    private Curve.Piece piece(double flow) {
        int index = 0;
        while (pieces.get(index).toFlow() < flow) {
            index++;
        }
        return pieces.get(index);
    }
}
