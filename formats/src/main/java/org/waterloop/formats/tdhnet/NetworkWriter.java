package org.waterloop.formats.tdhnet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.formats.tdhnet.file.Carrier;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.tdhnet.file.SystemUnits;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Source;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;

/** Words the network of a model that holds only what TdhNet has: see {@link Nearest}. */
final class NetworkWriter {
    /** Of the pipe that holds a pump on its own, and of an emitter, in metres. */
    private static final double PUMP_BORE = 1.016;

    private static final double NOZZLE = 0.0254;

    private final Model model;
    private final Keys keys;
    private final DataFile file;
    private final Notebook notes;
    private final Sheet sheet;
    private final Units units;
    private final Map<ElementId, Boolean> flags = new HashMap<>();

    /** What the model does not hold, such as the keys of emitters, is taken from the present file. */
    NetworkWriter(Model model, Keys keys, DataFile file, Notebook notes, Sheet sheet) {
        this.model = model;
        this.keys = keys;
        this.file = file;
        this.notes = notes;
        this.sheet = sheet;
        this.units = Units.of(model.options());
        for (Table<?> table : List.of(Table.NODES, Table.LINKS)) {
            for (boolean flag : List.of(true, false)) {
                model.options()
                        .get(Options.REPORT_CONTENT)
                        .flagged(table, flag)
                        .forEach(name -> flags.put(new ElementId(table, name), flag));
            }
        }
    }

    /** Records come after those that they refer to. */
    void write() {
        sheet.section(Heading.FGNS);
        model.nodes().stream().filter(node -> !(node instanceof Junction)).forEach(this::fixed);
        sheet.section(Heading.GROUPS);
        model.all(Table.GROUPS)
                .forEach(group -> sheet.record(group.id(), group.owner(), group.active(), notes.codeOf(group)));
        Set<String> joints = keys.carriers().stream()
                .flatMap(carrier -> carrier.joints().stream())
                .collect(Collectors.toSet());
        sheet.section(Heading.JUNCTIONS);
        nodes(Junction.class)
                .filter(junction -> !joints.contains(junction.id()))
                .forEach(this::junction);
        Set<String> backwards = file.networkRecords(Heading.PIPES).stream()
                .filter(PipeRecords::isBackwards)
                .map(line -> line.text(0))
                .collect(Collectors.toSet());
        sheet.section(Heading.PIPES);
        keys.carriers().forEach(carrier -> pipe(carrier, backwards.contains(carrier.id())));
        stations();
        pumps();
        valves();
        emitters();
        tanks();
    }

    private <T extends Node> Stream<T> nodes(Class<T> kind) {
        return model.nodes().stream().filter(kind::isInstance).map(kind::cast);
    }

    private double length(double metres) {
        return units.fromModel(Dimension.LENGTH, metres);
    }

    private double flow(double flow) {
        return units.fromModel(Dimension.FLOW, flow);
    }

    private double orZero(Dimension dimension, @Nullable Double value) {
        return value == null ? 0 : units.fromModel(dimension, value);
    }

    private static @Nullable Double coordinate(Node node, ToDoubleFunction<Point> axis) {
        Point position = node.position();
        return position == null ? null : axis.applyAsDouble(position);
    }

    private double strength(Node node) {
        Source source = node.source();
        return source == null ? 0 : units.fromModel(NodeRecords.dimensionOf(source.kind()), source.strength());
    }

    private static int sourceType(Node node) {
        Source source = node.source();
        return source == null ? 0 : NodeRecords.SOURCES.indexOf(source.kind());
    }

    private void fixed(Node node) {
        double head = node instanceof Tank tank ? tank.levels().initial() : ((Reservoir) node).head();
        sheet.record(
                keys.nodeKey(node.id()),
                length(head),
                coordinate(node, Point::x),
                coordinate(node, Point::y),
                node.initialQuality(),
                strength(node),
                sourceType(node),
                0,
                0,
                node instanceof Tank ? 0 : notes.codeOf(node));
    }

    private void junction(Junction node) {
        double demand = node.demands().stream()
                .filter(own -> own.group().isEmpty())
                .mapToDouble(Demand::average)
                .sum();
        sheet.record(
                node.id(),
                flow(demand),
                length(node.elevation()),
                coordinate(node, Point::x),
                coordinate(node, Point::y),
                flags.get(ElementId.node(node.id())),
                node.group(),
                node.initialQuality(),
                strength(node),
                sourceType(node),
                0,
                0,
                notes.codeOf(node));
    }

    private void pipe(Carrier carrier, boolean wasBackwards) {
        Pipe pipe = carrier.pipe();
        if (pipe == null) {
            Valve valve = carrier.valve();
            pipe = Nearest.frictionless(
                    carrier.switched(),
                    valve == null ? PUMP_BORE : valve.diameter(),
                    valve == null ? 0 : valve.minorLoss(),
                    model.options());
        }
        boolean backwards = wasBackwards && pipe.checkValve() && carrier.links().size() == 1;
        String from = backwards ? carrier.to() : carrier.from();
        String to = backwards ? carrier.from() : carrier.to();
        List<Point> bends = pipe.route().vertices();
        Point middle = bends.isEmpty() ? new Point(0, 0) : bends.get(bends.size() / 2);
        sheet.record(
                carrier.id(),
                keys.nodeKey(from),
                keys.nodeKey(to),
                (isFixed(from) ? 1 : 0) + (isFixed(to) ? 2 : 0),
                carrier.links().stream().anyMatch(link -> link.status() == LinkStatus.CLOSED),
                backwards ? 2 : pipe.checkValve() ? 1 : 0,
                length(pipe.length()),
                units.fromModel(Dimension.DIAMETER, pipe.diameter()),
                units.fromModel(Dimension.ROUGHNESS, pipe.roughness()),
                pipe.minorLoss(),
                orZero(Dimension.WALL_COEFFICIENT, pipe.reactions().wall()),
                orZero(Dimension.BULK_COEFFICIENT, pipe.reactions().bulk()),
                middle.x(),
                middle.y(),
                flags.get(ElementId.link(carrier.id())),
                0,
                0,
                notes.codeOf(pipe));
    }

    private boolean isFixed(String node) {
        return model.nodes()
                .find(node)
                .filter(found -> !(found instanceof Junction))
                .isPresent();
    }

    private void stations() {
        sheet.section(Heading.STATIONS);
        for (Station station : model.all(Table.STATIONS)) {
            List<String> parts = station.parts();
            sheet.record(
                    station.id(),
                    DeviceRecords.STATIONS.indexOf(station.kind()),
                    parts.isEmpty() ? null : parts.get(0),
                    parts.size() < 2 ? null : parts.get(1),
                    orZero(Dimension.NONE, station.price()),
                    notes.codeOf(station));
        }
    }

    private void pumps() {
        List<Pump> pumps = keys.carriers().stream()
                .map(Carrier::pump)
                .filter(Objects::nonNull)
                .toList();
        sheet.section(Heading.PUMPS);
        for (Pump pump : pumps) {
            sheet.record(
                    keys.linkKey(pump.id()),
                    pipeOf(pump),
                    pump.curve() == null ? 1 : 2,
                    SystemUnits.HORSEPOWER.fromModel(pump.power()),
                    pump.station(),
                    orZero(Dimension.LENGTH, pump.lowestSuctionHead()),
                    notes.codeOf(pump));
        }
        sheet.section(Heading.PUMP_POINTS);
        for (Pump pump : pumps) {
            Optional<Curve.Shape> efficiency =
                    shape(Table.EFFICIENCY_CURVES, pump.energy().efficiencyCurve());
            for (Point point : shape(Table.PUMP_CURVES, pump.curve())
                    .map(Shapes::pumpPoints)
                    .orElse(List.of())) {
                sheet.record(
                        keys.linkKey(pump.id()),
                        flow(point.x()),
                        length(point.y()),
                        efficiency
                                .map(shape -> Shapes.efficiency(shape, point.x()))
                                .orElse(0.0));
            }
        }
    }

    private Optional<Curve.Shape> shape(Table<Curve> table, @Nullable String name) {
        return Optional.ofNullable(name).flatMap(model.all(table)::find).map(Curve::shape);
    }

    private String pipeOf(Link device) {
        return keys.carrierOf(device.id()).orElseThrow().id();
    }

    private void valves() {
        sheet.section(Heading.HEAD_LOSSES);
        model.all(Table.LOSS_CURVES).forEach(curve -> sheet.record(curve.id()));
        sheet.section(Heading.HEAD_LOSS_PTS);
        for (Curve curve : model.all(Table.LOSS_CURVES)) {
            StandIns.points(curve.shape())
                    .forEach(point -> sheet.record(curve.id(), flow(point.x()), length(point.y())));
        }
        sheet.section(Heading.PRVS);
        for (Valve valve : keys.carriers().stream()
                .map(Carrier::valve)
                .filter(Objects::nonNull)
                .toList()) {
            sheet.record(
                    keys.linkKey(valve.id()),
                    pipeOf(valve),
                    DeviceRecords.VALVES.indexOf(valve.type()),
                    units.fromModel(DeviceRecords.dimensionOf(valve.type()), valve.setting()),
                    valve.curve(),
                    notes.codeOf(valve));
        }
    }

    /** Of several emitters at a junction the first takes up a change; those that are switched off are left alone. */
    private void emitters() {
        List<DataLine> present = file.networkRecords(Heading.EMITTERS);
        Set<String> taken = present.stream().map(line -> line.text(0)).collect(Collectors.toCollection(HashSet::new));
        Map<String, List<DataLine>> atJunction = present.stream()
                .filter(line -> Numbers.parse(line.text(3)) != 0)
                .collect(Collectors.groupingBy(line -> line.text(1)));
        sheet.section(Heading.EMITTERS);
        for (Junction junction :
                nodes(Junction.class).filter(node -> node.emitter() != 0).toList()) {
            List<DataLine> lines = atJunction.getOrDefault(junction.id(), List.of());
            String key = lines.isEmpty() ? junction.id() : lines.get(0).text(0);
            while (lines.isEmpty() && !taken.add(key)) {
                key += "E";
            }
            double others = lines.stream()
                    .skip(1)
                    .mapToDouble(line -> Numbers.parse(line.text(2)))
                    .sum();
            double nozzle = units.fromModel(Dimension.DIAMETER, NOZZLE);
            sheet.record(key, junction.id(), units.fromModel(Dimension.EMITTER, junction.emitter()) - others, nozzle);
            lines.stream().skip(1).forEach(line -> sheet.record(line.text(0), junction.id(), line.text(2), nozzle));
        }
    }

    private void tanks() {
        sheet.section(Heading.TANKS);
        nodes(Tank.class).forEach(tank -> {
            Double change = tank.maximumChange();
            sheet.record(
                    keys.tankKey(tank.id()),
                    keys.nodeKey(tank.id()),
                    length(tank.levels().maximum()),
                    length(tank.levels().minimum()),
                    flow(tank.inflow()),
                    notes.codeOf(tank),
                    change != null && change == 0 ? -1 : orZero(Dimension.LENGTH, change));
        });
        sheet.section(Heading.TANK_POINTS);
        nodes(Tank.class)
                .forEach(tank -> shape(Table.VOLUME_CURVES, tank.shape().volumeCurve())
                        .map(shape -> Shapes.diameters(shape, tank))
                        .orElse(List.of(new Point(0, tank.shape().diameter())))
                        .forEach(point -> sheet.record(keys.tankKey(tank.id()), length(point.y()), length(point.x()))));
    }
}
