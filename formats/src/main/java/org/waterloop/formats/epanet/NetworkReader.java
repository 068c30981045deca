package org.waterloop.formats.epanet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Cracks;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Reactions;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/** Reads the sections that declare nodes and links. */
final class NetworkReader {
    private static final Keywords<String> PUMP_PROPERTIES = Keywords.of("HEAD", "HEAD")
            .and("POWEr", "POWER")
            .and("SPEEd", "SPEED")
            .and("PATTern", "PATTERN");

    private final Draft draft;
    private final Library library;

    NetworkReader(Draft draft, Library library) {
        this.draft = draft;
        this.library = library;
    }

    void read() {
        for (Row row : draft.rows("JUNCTIONS", "RESERVOIRS", "TANKS")) {
            row.about(Table.NODES, row.word(0));
            draft.nodes().declare(node(row), row);
        }
        for (Row row : draft.rows("PIPES", "PUMPS", "VALVES")) {
            Route route = CommonRows.route(row);
            Link link = route == null ? null : link(row, route);
            if (link != null) {
                draft.links().declare(link, row);
            }
        }
    }

    /** The number of words tells a reservoir from a tank, whichever of the two sections it is in. */
    private Node node(Row row) {
        if (row.section().equals("JUNCTIONS")) {
            return junction(row);
        }
        return row.size() <= 3 ? reservoir(row) : tank(row);
    }

    private Junction junction(Row row) {
        double elevation = row.value(1, NodeFields.ELEVATION, 0);
        List<Demand> demands = row.has(2) ? List.of(demand(row, 2, library, "")) : List.of();
        return new Junction(row.word(0), elevation, null, demands, null, 0, 0, null, "", row.remarks());
    }

    static Demand demand(Row row, int at, Library library, String group) {
        double average = row.number(at, "demand", Dimension.FLOW);
        String pattern = library.pattern(row, at + 1);
        row.endsAt(at + 2);
        return new Demand(average, pattern, null, null, null, null, group);
    }

    private Reservoir reservoir(Row row) {
        return Reservoir.of(row.word(0), row.value(1, NodeFields.FIXED_HEAD))
                .withHeadPattern(library.pattern(row, 2))
                .withRemarks(row.remarks());
    }

    private Node tank(Row row) {
        double bottom = row.value(1, NodeFields.ELEVATION);
        TankLevels levels = new TankLevels(
                bottom + row.number(2, "initial level", Dimension.LENGTH),
                bottom + row.number(3, "minimum level", Dimension.LENGTH),
                bottom + row.number(4, "maximum level", Dimension.LENGTH));
        double diameter = row.value(5, NodeFields.TANK_DIAMETER);
        if (diameter == 0) {
            return Reservoir.of(row.word(0), levels.initial())
                    .withElevation(bottom)
                    .withRemarks(row.remarks());
        }
        double minimumVolume = row.value(6, NodeFields.MINIMUM_VOLUME, 0);
        TankShape shape = new TankShape(diameter, minimumVolume, library.curve(row, 7, CurveUse.VOLUME));
        Boolean overflows = row.has(8) ? row.choice(8, Keywords.YES_NO) : null;
        row.endsAt(9);
        return Tank.of(row.word(0), bottom, levels, shape)
                .withOverflows(overflows != null && overflows)
                .withRemarks(row.remarks());
    }

    private @Nullable Link link(Row row, Route route) {
        return switch (row.section()) {
            case "PIPES" -> pipe(row, route);
            case "PUMPS" -> pump(row, route);
            default -> valve(row, route);
        };
    }

    private static Pipe pipe(Row row, Route route) {
        double length = row.value(3, LinkFields.LENGTH);
        double diameter = row.value(4, LinkFields.DIAMETER);
        double roughness = row.value(5, LinkFields.ROUGHNESS);
        int status = row.size() == 7 && isPipeStatus(row, 6) ? 6 : 7;
        double minorLoss = status == 6 ? 0 : row.value(6, LinkFields.MINOR_LOSS, 0);
        if (row.has(status) && !isPipeStatus(row, status)) {
            row.expected(status, "OPEN, CLOSED or CV");
        }
        row.endsAt(8);
        return new Pipe(
                row.word(0),
                route,
                length,
                diameter,
                roughness,
                minorLoss,
                row.is(status, "CV"),
                row.is(status, "CLOSED") ? LinkStatus.CLOSED : LinkStatus.OPEN,
                Reactions.GLOBAL,
                Cracks.NONE,
                row.remarks());
    }

    private static boolean isPipeStatus(Row row, int index) {
        return row.is(index, "OPEN") || row.is(index, "CLOSED") || row.is(index, "CV");
    }

    private Pump pump(Row row, Route route) {
        Pump pump = Pump.ofPower(row.word(0), route.from(), route.to(), 0).withRemarks(row.remarks());
        if (Numbers.isNumber(row.word(3))) {
            return firstVersionPump(row, pump);
        }
        for (int at = 3; at < row.size(); at += 2) {
            String property = row.choice(at, PUMP_PROPERTIES);
            if (property == null) {
                break;
            }
            if (!row.has(at + 1)) {
                row.expected(at + 1, "a value");
            }
            pump = switch (property) {
                case "HEAD" -> pump.withCurve(library.curve(row, at + 1, CurveUse.PUMP));
                case "POWER" -> pump.withPower(row.number(at + 1, "power", Dimension.POWER));
                case "SPEED" -> pump.withSpeed(row.value(at + 1, LinkFields.SPEED));
                default -> pump.withSpeedPattern(library.pattern(row, at + 1));
            };
        }
        if (!row.has(3)) {
            row.expected(3, "HEAD and a curve, or POWER and a number");
        }
        return pump;
    }

    /** EPANET 1 gave a power, a head and a flow, or the shut-off head and two such pairs, on the pump's own line. */
    private Pump firstVersionPump(Row row, Pump pump) {
        row.notice("pump {0} is written as in EPANET 1, with numbers in place of HEAD or POWER", pump.id());
        if (row.size() == 4) {
            return pump.withPower(row.value(3, LinkFields.PUMP_POWER));
        }
        List<Point> points = new ArrayList<>();
        if (row.size() > 5) {
            points.add(new Point(0, row.number(3, "shut-off head")));
        }
        for (int at : row.size() == 5 ? List.of(3) : List.of(4, 6)) {
            double head = row.number(at, "head");
            points.add(new Point(row.number(at + 1, "flow"), head));
        }
        row.endsAt(9);
        return pump.withCurve(library.addPumpCurve(row, points));
    }

    private @Nullable Valve valve(Row row, Route route) {
        Valve valve = CommonRows.valve(row, route, InpWords.VALVE_TYPES);
        if (valve != null && valve.type() == ValveType.PCV) {
            row.endsAt(8);
            return valve.withCurve(library.curve(row, 7, CurveUse.OPENING));
        }
        row.endsAt(7);
        return valve != null && valve.type() == ValveType.GPV
                ? valve.withCurve(library.curve(row, 5, CurveUse.LOSS))
                : valve;
    }
}
