package org.waterloop.formats.tdhnet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.SystemUnits;
import org.waterloop.model.Curve;
import org.waterloop.model.Dimension;
import org.waterloop.model.Message;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.PumpEnergy;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** Reads pumps and valves, which have no place in the network yet, with their curves and stations. */
final class DeviceRecords {
    /** By their codes. */
    static final List<ValveType> VALVES = List.of(ValveType.PSV, ValveType.PRV, ValveType.FCV, ValveType.GPV);

    static final List<Station.Kind> STATIONS = List.of(Station.Kind.PUMPS, Station.Kind.PARALLEL, Station.Kind.SERIES);

    /** Ends the name of an efficiency curve, since an .inp file has one list for all curves. */
    static final String EFFICIENCY = "_efficiency";

    private final Intake intake;

    DeviceRecords(Intake intake) {
        this.intake = intake;
    }

    Pump pump(String id, DataLine line, List<DataLine> points) {
        line.about(Table.LINKS, id).endsAt(7);
        int type = line.code(2, "pump type", 2);
        Pump pump;
        if (type == 1 || (type == 0 && points.isEmpty())) {
            pump = Pump.ofPower(id, "", "", SystemUnits.HORSEPOWER.toModel(line.number(3, "power")));
        } else {
            pump = onCurve(Pump.of(id, "", "", line.text(0)), line, points);
        }
        return pump.withStation(line.has(4) ? line.text(4) : null)
                .withLowestSuctionHead(intake.unlessZero(line, 5, "lowest suction head", Dimension.LENGTH))
                .withRemarks(intake.remarks(line, 6));
    }

    private Pump onCurve(Pump pump, DataLine record, List<DataLine> lines) {
        if (lines.isEmpty()) {
            record.error("it has no pump points");
            return pump;
        }
        List<Point> heads = new ArrayList<>();
        List<Point> efficiencies = new ArrayList<>();
        for (DataLine line : lines) {
            line.endsAt(4);
            double flow = intake.value(line, 1, "flow", Dimension.FLOW);
            heads.add(new Point(flow, intake.value(line, 2, "head", Dimension.LENGTH)));
            double efficiency = line.number(3, "efficiency", 0);
            if (efficiency < 0 || efficiency > 1) {
                line.expected(3, Message.of("an efficiency from 0 to 1"));
            } else if (efficiency > 0 && flow > 0) {
                efficiencies.add(new Point(flow, efficiency));
            }
        }
        heads.sort(Comparator.comparingDouble(Point::x));
        efficiencies.sort(Comparator.comparingDouble(Point::x));
        boolean smooth = heads.size() == 1 || (heads.size() == 3 && heads.get(0).x() == 0);
        String name = record.text(0);
        intake.put(
                Table.PUMP_CURVES,
                Curve.of(name, smooth ? new Curve.PowerLaw(heads) : new Curve.Polyline(heads)),
                lines);
        if (efficiencies.isEmpty()) {
            return pump;
        }
        String rated = name + EFFICIENCY;
        intake.put(Table.EFFICIENCY_CURVES, Curve.of(rated, efficiency(efficiencies)), lines);
        return pump.withEnergy(PumpEnergy.GLOBAL.withEfficiencyCurve(rated));
    }

    /** Straight lines, unless there are two points with a parabola through them that stays below 100 %. */
    private static Curve.Shape efficiency(List<Point> points) {
        Curve.Parabola parabola = new Curve.Parabola(points);
        double best = points.size() == 2 && parabola.lastFlow() > points.get(1).x()
                ? parabola.at(parabola.lastFlow() / 2)
                : 0;
        return best > 0 && best <= 1 ? parabola : new Curve.Polyline(points);
    }

    Valve valve(String id, DataLine line, double diameter) {
        line.about(Table.LINKS, id).endsAt(6);
        if (!line.has(2)) {
            line.expected(2, Message.of("a number for the {0}", Message.of("valve type")));
        }
        ValveType type = VALVES.get(line.code(2, "valve type", VALVES.size() - 1));
        Valve valve = type == ValveType.GPV
                ? Valve.of(id, "", "", type, diameter, 0).withCurve(line.key(4, Table.LOSS_CURVES))
                : Valve.of(id, "", "", type, diameter, intake.value(line, 3, "setting", dimensionOf(type)));
        return valve.withRemarks(intake.remarks(line, 5));
    }

    static Dimension dimensionOf(ValveType type) {
        return type == ValveType.FCV ? Dimension.FLOW : Dimension.LENGTH;
    }

    void readLossCurves() {
        Map<String, DataLine> curves = intake.keyed(Heading.HEAD_LOSSES, Table.LOSS_CURVES.noun());
        Map<String, List<DataLine>> rows =
                intake.points(Heading.HEAD_LOSS_PTS, curves.keySet(), Table.LOSS_CURVES.noun());
        curves.forEach((id, record) -> {
            List<DataLine> lines = new ArrayList<>(List.of(record));
            List<Point> points = new ArrayList<>();
            for (DataLine line : rows.getOrDefault(id, List.of())) {
                line.endsAt(3);
                lines.add(line);
                points.add(new Point(
                        intake.value(line, 1, "flow", Dimension.FLOW),
                        intake.value(line, 2, "head loss", Dimension.LENGTH)));
            }
            points.sort(Comparator.comparingDouble(Point::x));
            if (!points.isEmpty() && points.get(0).x() > 0) {
                points.add(0, new Point(0, 0));
            }
            intake.put(Table.LOSS_CURVES, Curve.of(id, new Curve.Polyline(points)), lines);
        });
    }

    void readStations() {
        intake.keyed(Heading.STATIONS, "station").forEach((id, line) -> {
            line.about(Table.STATIONS, id).endsAt(6);
            Station.Kind kind = STATIONS.get(line.code(1, "station type", STATIONS.size() - 1));
            List<String> parts = Stream.of(line.text(2), line.text(3))
                    .filter(part -> kind != Station.Kind.PUMPS && !part.isEmpty())
                    .toList();
            Double price = intake.unlessZero(line, 4, "price", Dimension.NONE);
            intake.put(
                    Table.STATIONS, new Station(id, kind, parts, price, null, intake.remarks(line, 5)), List.of(line));
        });
    }
}
