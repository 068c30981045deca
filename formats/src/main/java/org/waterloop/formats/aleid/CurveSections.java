package org.waterloop.formats.aleid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Names;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Curve;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Remarks;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/** Reads and writes the curves of pumps, hydrants and tanks. */
final class CurveSections {
    private static final String PUMPS = "PUMP CURVES";
    private static final String HYDRANTS = "HYDRANT CURVES";
    private static final String TANKS = "TDATA";
    private static final String POINTS = "P";
    private static final String FORMULA = "QH";

    private CurveSections() {}

    static void read(Draft draft) {
        readCurves(draft.rows(PUMPS), Table.PUMP_CURVES);
        readCurves(draft.rows(HYDRANTS), Table.HYDRANT_CURVES);
        draft.rows(TANKS).forEach(CurveSections::readVolume);
    }

    /** A curve is found by its first row and not by the count on it, so that a wrong count spoils only that curve. */
    private static void readCurves(List<Row> rows, Table<Curve> table) {
        int start = 0;
        for (int end = 1; end <= rows.size(); end++) {
            if (end == rows.size() || startsCurve(rows.get(end))) {
                readCurve(rows.get(start), rows.subList(start + 1, end), table);
                start = end;
            }
        }
    }

    private static boolean startsCurve(Row row) {
        return row.is(1, POINTS)
                || row.is(1, FORMULA)
                || (row.size() == 3 && Character.isLetter(row.line().spelling(1).charAt(0)));
    }

    private static void readCurve(Row first, List<Row> rows, Table<Curve> table) {
        String name = Codes.declared(first, table);
        if (name == null) {
            return;
        }
        if (!first.is(1, POINTS) && !first.is(1, FORMULA)) {
            first.expected(1, "P or QH");
            first.draft().names(table).lose(name);
            return;
        }
        Integer count = first.whole(2, "number of rows");
        if (count != null && count != rows.size()) {
            first.error("expected {0} rows after this one, not {1}", count, rows.size());
        }
        first.endsAt(3);
        Limits.checkCurve(first, rows.size());
        Remarks remarks = first.remarks();
        for (Row row : rows) {
            row.about(table, name);
            remarks = CommonRows.firstComment(remarks, row);
        }
        Curve.Shape shape = first.is(1, POINTS)
                ? new Curve.Polyline(rows.stream().map(CurveSections::point).toList())
                : new Curve.Formula(rows.stream().map(CurveSections::piece).toList());
        if (first.draft().names(table).declare(new Curve(name, shape, remarks), first)) {
            rows.forEach(row -> row.claim(name));
        }
    }

    private static Point point(Row row) {
        row.endsAt(2);
        return new Point(row.number(0, "flow", Dimension.FLOW), row.number(1, "head", Dimension.LENGTH));
    }

    private static Curve.Piece piece(Row row) {
        row.endsAt(5);
        double flow = row.draft().units().unit(Dimension.FLOW).size();
        return new Curve.Piece(
                row.number(0, "lowest flow", Dimension.FLOW),
                row.number(1, "highest flow", Dimension.FLOW),
                row.number(2, "coefficient a", Dimension.LENGTH) / (flow * flow),
                row.number(3, "coefficient b", Dimension.LENGTH) / flow,
                row.number(4, "coefficient c", Dimension.LENGTH));
    }

    private static void readVolume(Row row) {
        String name = Codes.declared(row, Table.VOLUME_CURVES);
        if (name == null) {
            return;
        }
        Names<Curve> curves = row.draft().names(Table.VOLUME_CURVES);
        Curve curve = curves.find(name);
        if (curve == null) {
            curve = Curve.of(name, new Curve.Storage(List.of(), true));
            curves.declare(curve, row);
        }
        List<Point> points = new ArrayList<>(((Curve.Storage) curve.shape()).points());
        double volume = row.number(1, "volume", Dimension.VOLUME);
        points.add(new Point(row.number(2, "head", Dimension.LENGTH), volume));
        row.endsAt(3);
        row.claim(curve.id());
        curves.replace(
                new Curve(curve.id(), new Curve.Storage(points, true), CommonRows.firstComment(curve.remarks(), row)));
    }

    /** The model holds only shapes that ALEID has. */
    static List<Block> blocks(Model model, Units units) {
        return List.of(
                Block.ordered(PUMPS, model.all(Table.PUMP_CURVES).stream().map(curve -> entry(curve, units))),
                Block.ordered(HYDRANTS, model.all(Table.HYDRANT_CURVES).stream().map(curve -> entry(curve, units))),
                Block.ordered(TANKS, model.all(Table.VOLUME_CURVES).stream().map(curve -> volumes(curve, units))));
    }

    private static Entry entry(Curve curve, Units units) {
        Unit flow = units.unit(Dimension.FLOW);
        Unit head = units.unit(Dimension.LENGTH);
        List<Phrase> rows = new ArrayList<>();
        if (curve.shape() instanceof Curve.Formula formula) {
            for (Curve.Piece piece : formula.pieces()) {
                rows.add(numbers(
                        flow.fromModel(piece.fromFlow()),
                        flow.fromModel(piece.toFlow()),
                        head.fromModel(piece.a()) * flow.size() * flow.size(),
                        head.fromModel(piece.b()) * flow.size(),
                        head.fromModel(piece.c())));
            }
        } else {
            for (Point point : ((Curve.Polyline) curve.shape()).points()) {
                rows.add(numbers(flow.fromModel(point.x()), head.fromModel(point.y())));
            }
        }
        String type = curve.shape() instanceof Curve.Formula ? FORMULA : POINTS;
        rows.add(0, Phrase.of(Codes.word(curve.id()), type, Integer.toString(rows.size())));
        return Entry.declaring(curve, rows);
    }

    private static Phrase numbers(double... values) {
        return Phrase.of(Arrays.stream(values).mapToObj(Numbers::format).toList())
                .indent();
    }

    private static Entry volumes(Curve curve, Units units) {
        return Entry.declaring(
                curve,
                ((Curve.Storage) curve.shape())
                        .points().stream()
                                .map(point -> Phrase.of(
                                        Codes.word(curve.id()),
                                        Numbers.format(units.fromModel(Dimension.VOLUME, point.y())),
                                        Numbers.format(units.fromModel(Dimension.LENGTH, point.x()))))
                                .toList());
    }
}
