package org.waterloop.desktop.curves;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.waterloop.desktop.library.GridColumn;
import org.waterloop.desktop.library.Kind;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.model.Curve;
import org.waterloop.model.Dimension;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;

/** The kinds of curve: what each sets against what, and the forms in which it can be given. */
enum Relation {
    PUMP(Table.PUMP_CURVES, "curves.pump", Quantity.FLOW, Quantity.HEAD),
    HYDRANT(Table.HYDRANT_CURVES, "curves.hydrant", Quantity.FLOW, Quantity.LOSS),
    TANK(Table.VOLUME_CURVES, "curves.tank", Quantity.LEVEL, Quantity.VOLUME),
    LOSS(Table.LOSS_CURVES, "curves.valveLoss", Quantity.FLOW, Quantity.LOSS),
    OPENING(Table.OPENING_CURVES, "curves.valveOpening", Quantity.OPEN, Quantity.CAPACITY),
    EFFICIENCY(Table.EFFICIENCY_CURVES, "curves.pumpEfficiency", Quantity.FLOW, Quantity.EFFICIENCY),
    OTHER(Table.OTHER_CURVES, "curves.other", Quantity.X, Quantity.Y);

    @SuppressWarnings("ImmutableEnumChecker") // A table never changes.
    private final Table<Curve> table;

    private final String key;
    private final Quantity x;
    private final Quantity y;

    /** What stands along an axis. */
    enum Quantity {
        FLOW,
        HEAD,
        LOSS,
        LEVEL,
        WATER_HEAD,
        VOLUME,
        DIAMETER,
        OPEN,
        CAPACITY,
        EFFICIENCY,
        X,
        Y;

        GridColumn column(Units units) {
            ValueType.Decimal limits = switch (this) {
                case FLOW -> ValueType.Decimal.notNegative(Dimension.FLOW);
                case LOSS -> ValueType.Decimal.notNegative(Dimension.LENGTH);
                case HEAD, LEVEL, WATER_HEAD -> ValueType.Decimal.any(Dimension.LENGTH);
                case DIAMETER -> ValueType.Decimal.positive(Dimension.LENGTH);
                case VOLUME -> ValueType.Decimal.notNegative(Dimension.VOLUME);
                case OPEN, CAPACITY, EFFICIENCY ->
                    ValueType.Decimal.notNegative(Dimension.SHARE).atMost(1);
                case X, Y -> ValueType.Decimal.any(Dimension.NONE);
            };
            return GridColumn.of("curves.axis." + name().toLowerCase(Locale.ROOT), limits, units);
        }
    }

    Relation(Table<Curve> table, String key, Quantity x, Quantity y) {
        this.table = table;
        this.key = key;
        this.x = x;
        this.y = y;
    }

    static Relation of(Shelf.Page page) {
        return Stream.of(values())
                .filter(relation -> relation.table.equals(page.kind().table()))
                .findFirst()
                .orElseThrow();
    }

    Kind kind(boolean aleid) {
        return new Kind(
                table,
                key,
                (name, model) -> Curve.of(name, starter(Units.of(model.options()), aleid)),
                this != OPENING && this != EFFICIENCY);
    }

    List<Form> forms() {
        return switch (this) {
            case PUMP -> List.of(Form.POINTS, Form.DUTY_POINT, Form.THREE_POINTS, Form.FORMULA);
            case HYDRANT -> List.of(Form.POINTS, Form.FORMULA);
            case TANK -> List.of(Form.HEADS, Form.LEVELS, Form.DIAMETERS);
            case EFFICIENCY -> List.of(Form.POINTS, Form.TWO_POINTS);
            default -> List.of(Form.POINTS);
        };
    }

    /** Whether the calculation takes it as a head against a flow. */
    boolean isHeadCurve() {
        return this == PUMP || this == HYDRANT || this == LOSS;
    }

    /** First x, then y. */
    List<GridColumn> columns(Form form, Units units) {
        return List.of(
                (form == Form.HEADS ? Quantity.WATER_HEAD : x).column(units),
                (form == Form.DIAMETERS ? Quantity.DIAMETER : y).column(units));
    }

    /** Round numbers in the model's units, to be typed over. */
    private Curve.Shape starter(Units units, boolean aleid) {
        List<Point> shown = switch (this) {
            case PUMP -> List.of(new Point(0, 40), new Point(50, 37), new Point(100, 30), new Point(150, 18));
            case HYDRANT, LOSS -> List.of(new Point(0, 0), new Point(50, 5), new Point(100, 20));
            case TANK -> List.of(new Point(0, 0), new Point(5, 500));
            case EFFICIENCY -> List.of(new Point(50, 60), new Point(100, 75), new Point(150, 65));
            case OPENING, OTHER -> List.of(new Point(0, 0), new Point(100, 100));
        };
        List<Point> points = shown.stream()
                .map(point -> new Point(
                        x.column(units).unit().toModel(point.x()),
                        y.column(units).unit().toModel(point.y())))
                .toList();
        return this == TANK ? new Curve.Storage(points, aleid) : new Curve.Polyline(points);
    }
}
