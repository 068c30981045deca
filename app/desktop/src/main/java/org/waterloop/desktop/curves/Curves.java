package org.waterloop.desktop.curves;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.Grid;
import org.waterloop.desktop.library.GridColumn;
import org.waterloop.desktop.library.GridContent;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Curve;
import org.waterloop.model.Dimension;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.model.check.Validation;

/** The curves of pumps, hydrants, tanks and valves. One that is unfit is flagged, as it may be halfway a change. */
final class Curves {
    private static final int MOST_ROWS = 10_000;

    private final Shelf shelf;
    private final Grid grid;

    Curves(Desk desk) {
        shelf = new Shelf(
                desk,
                Stream.of(Relation.values())
                        .filter(relation -> relation != Relation.OTHER
                                || !desk.model().all(Table.OTHER_CURVES).isEmpty())
                        .map(relation -> relation.kind(desk.isAleid()))
                        .toList());
        grid = new Grid(desk, shelf.page().map(page -> chosen(page).map(curve -> numbers(page, curve))));
    }

    Shelf shelf() {
        return shelf;
    }

    Grid grid() {
        return grid;
    }

    static Optional<Curve> chosen(Shelf.Page page) {
        return page.chosen().map(Curve.class::cast);
    }

    static boolean isFit(Shelf.Page page) {
        return page.id().flatMap(id -> Validation.objection(id, page.model())).isEmpty();
    }

    /** Keeps the curve as well as the other form allows; an unfit one starts afresh. */
    void giveBy(Form form) {
        Shelf.Page page = shelf.page().getValue();
        chosen(page).filter(curve -> Form.of(curve.shape()) != form).ifPresent(curve -> {
            boolean renamed =
                    Stream.of(form, Form.of(curve.shape())).allMatch(EnumSet.of(Form.HEADS, Form.LEVELS)::contains);
            Curve model = isFit(page) || renamed
                    ? curve
                    : (Curve) page.kind().starter().apply(curve.id(), page.model());
            Units units = page.units();
            Curve.Shape shape = switch (Relation.of(page)) {
                case TANK -> Conversions.tank(model, form, page.model());
                case EFFICIENCY -> Conversions.efficiency(model.shape(), form, units);
                default -> form.resembling(model, units.unit(Dimension.FLOW), units.unit(Dimension.LENGTH));
            };
            shelf.desk()
                    .apply(Messages.get("curves.reshape", page.subject()), page.replacement(curve.withShape(shape)));
        });
    }

    private static GridContent numbers(Shelf.Page page, Curve curve) {
        if (curve.shape() instanceof Curve.Formula formula) {
            return pieces(page, curve, formula);
        }
        Form form = Form.of(curve.shape());
        Relation relation = Relation.of(page);
        GridContent.Layout layout = switch (form) {
            case DUTY_POINT -> GridContent.Layout.numbered(1, 1);
            case THREE_POINTS -> GridContent.Layout.numbered(3, 3);
            case TWO_POINTS -> GridContent.Layout.numbered(2, 2);
            case DIAMETERS -> GridContent.Layout.numbered(1, MOST_ROWS);
            default ->
                GridContent.Layout.numbered(relation.isHeadCurve() || relation == Relation.TANK ? 2 : 1, MOST_ROWS);
        };
        return new GridContent(
                page.subject(),
                relation.columns(form, page.units()),
                GridContent.rowsOf(Form.pointsOf(curve.shape())),
                layout,
                rows -> page.replacement(curve.withShape(form.through(GridContent.pointsOf(rows)))));
    }

    private static GridContent pieces(Shelf.Page page, Curve curve, Curve.Formula formula) {
        Units units = page.units();
        double flow = units.unit(Dimension.FLOW).size();
        Unit head = units.unit(Dimension.LENGTH);
        ValueType.Decimal bound = ValueType.Decimal.notNegative(Dimension.FLOW);
        ValueType.Decimal any = ValueType.Decimal.any(Dimension.NONE);
        return new GridContent(
                page.subject(),
                List.of(
                        GridColumn.of("curves.from", bound, units),
                        GridColumn.of("curves.to", bound, units),
                        new GridColumn("a", new Unit("", head.size() / flow / flow), any, false),
                        new GridColumn("b", new Unit("", head.size() / flow), any, false),
                        new GridColumn("c", head, any, false)),
                formula.pieces().stream()
                        .map(piece -> List.of(piece.fromFlow(), piece.toFlow(), piece.a(), piece.b(), piece.c()))
                        .toList(),
                GridContent.Layout.numbered(1, MOST_ROWS).followedBy(rows -> {
                    List<Double> last = rows.get(rows.size() - 1);
                    return List.of(last.get(1), 2 * last.get(1) - last.get(0), last.get(2), last.get(3), last.get(4));
                }),
                rows -> page.replacement(curve.withShape(new Curve.Formula(rows.stream()
                        .map(row -> new Curve.Piece(row.get(0), row.get(1), row.get(2), row.get(3), row.get(4)))
                        .toList()))));
    }
}
