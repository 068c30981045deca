package org.waterloop.formats.tdhnet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.tdhnet.file.Carrier;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Cracks;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Message;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Reactions;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** Reads pipes, and makes links of their own of the pumps and valves in them: see {@link Carrier}. */
final class PipeRecords {
    /** The length, in feet or metres, of a pipe that is only there to hold the pump or valve of the same name. */
    static final double NO_LENGTH = 0.001;

    /** How far along the pipe a junction at a pump or valve is drawn. */
    private static final double OFFSET = 0.25;

    private final Intake intake;
    private final NodeRecords nodes;
    private final DeviceRecords devices;
    private final Map<String, DataLine> pipes;
    private final Map<String, DataLine> pumps;
    private final Map<String, DataLine> valves;
    private final Map<String, List<DataLine>> pumpPoints;
    private final List<Junction> joints = new ArrayList<>();

    PipeRecords(Intake intake, NodeRecords nodes) {
        this.intake = intake;
        this.nodes = nodes;
        this.devices = new DeviceRecords(intake);
        this.pipes = intake.keyed(Heading.PIPES, "pipe");
        this.pumps = intake.keyed(Heading.PUMPS, "pump");
        this.valves = intake.keyed(Heading.PRVS, "valve");
        this.pumpPoints = intake.points(Heading.PUMP_POINTS, pumps.keySet(), "pump");
    }

    /** Gives the junctions that were put in. */
    List<Junction> read() {
        devices.readLossCurves();
        devices.readStations();
        Map<String, DataLine> pumpIn = byPipe(pumps, "pump");
        Map<String, DataLine> valveIn = byPipe(valves, "valve");
        pipes.forEach((id, line) -> read(pipe(id, line), line, pumpIn.get(id), valveIn.get(id)));
        return joints;
    }

    private Map<String, DataLine> byPipe(Map<String, DataLine> records, String noun) {
        Map<String, DataLine> found = new HashMap<>();
        for (DataLine line : records.values()) {
            if (!pipes.containsKey(line.text(1))) {
                Intake.missing(line, 1, "pipe");
            } else if (found.putIfAbsent(line.text(1), line) != null) {
                line.error("{0} {1} already has a {2}", Message.of("pipe"), line.text(1), Message.of(noun));
            }
        }
        return found;
    }

    private Pipe pipe(String id, DataLine line) {
        line.about(Table.LINKS, id).endsAt(18);
        int fixedEnds = line.code(3, "FGN flag", 3);
        Route route = Route.of(end(line, 1, fixedEnds % 2 == 1), end(line, 2, fixedEnds >= 2));
        intake.outputFlag(line, 14, ElementId.link(id));
        return new Pipe(
                id,
                route.withVertices(bend(line, route)),
                intake.value(line, 6, "length", Dimension.LENGTH),
                intake.value(line, 7, "diameter", Dimension.DIAMETER),
                intake.value(line, 8, "roughness", Dimension.ROUGHNESS),
                line.number(9, "minor loss", 0),
                line.code(5, "check valve", 2) != 0,
                line.code(4, "closed flag", 1) == 1 ? LinkStatus.CLOSED : LinkStatus.OPEN,
                new Reactions(
                        intake.unlessZero(line, 11, "bulk coefficient", Dimension.BULK_COEFFICIENT),
                        intake.unlessZero(line, 10, "wall coefficient", Dimension.WALL_COEFFICIENT)),
                Cracks.NONE,
                intake.remarks(line, 17));
    }

    private String end(DataLine line, int index, boolean fixed) {
        String name = nodes.nameOf(line.text(index), fixed);
        if (name == null) {
            Intake.missing(line, index, "node");
        }
        return name == null ? line.text(index) : name;
    }

    /** A pipe's own coordinates are a bend, unless they are the middle that TdhNet has filled in. */
    private List<Point> bend(DataLine line, Route route) {
        Point from = positionOf(route.from());
        Point to = positionOf(route.to());
        if (!NodeRecords.isAwayFromOrigin(line, 12) || from == null || to == null) {
            return List.of();
        }
        Point point = new Point(line.number(12, "x coordinate"), line.number(13, "y coordinate"));
        Point middle = between(from, to, 0.5);
        double aside = Math.hypot(point.x() - middle.x(), point.y() - middle.y());
        return aside > 1e-4 * Math.hypot(to.x() - from.x(), to.y() - from.y()) ? List.of(point) : List.of();
    }

    static boolean isBackwards(DataLine pipe) {
        return Numbers.parse(pipe.text(5)) == 2;
    }

    private void read(Pipe whole, DataLine line, @Nullable DataLine pump, @Nullable DataLine valve) {
        DataLine device = pump == null ? valve : pump;
        if (device == null) {
            add(
                    isBackwards(line)
                            ? whole.withRoute(whole.route().withFrom(whole.to()).withTo(whole.from()))
                            : whole,
                    line);
        } else if ((pump == null || valve == null)
                && device.text(0).equals(whole.id())
                && Numbers.parse(line.text(6)) == NO_LENGTH) {
            Link link = pump == null
                    ? devices.valve(whole.id(), device, whole.diameter()).withMinorLoss(whole.minorLoss())
                    : pump(whole.id(), pump);
            link = whole.status() == LinkStatus.CLOSED ? link.withStatus(LinkStatus.CLOSED) : link;
            intake.put(Table.LINKS, link.withRoute(whole.route()), List.of(device, line));
        } else {
            Pipe pipe = whole;
            if (isBackwards(line)) {
                line.warning(
                        "the check valve of pipe {0} faces its pump or valve, so the pipe is read as closed",
                        pipe.id());
                pipe = pipe.withStatus(LinkStatus.CLOSED);
            }
            pipe = pump == null ? pipe : withPump(pipe, pump);
            add(valve == null ? pipe : withValve(pipe, valve), line);
        }
    }

    private Pump pump(String id, DataLine line) {
        return devices.pump(id, line, pumpPoints.getOrDefault(line.text(0), List.of()));
    }

    /** The pump is what is closed, so that it does not run against a closed pipe. */
    private Pipe withPump(Pipe pipe, DataLine line) {
        String id = line.text(0) + (pipes.containsKey(line.text(0)) ? Carrier.AT_PUMP : "");
        String joint = joint(pipe, Carrier.AT_PUMP, true, line);
        add(pump(id, line).withRoute(Route.of(pipe.from(), joint)).withStatus(pipe.status()), line);
        return pipe.withRoute(pipe.route().withFrom(joint)).withStatus(LinkStatus.OPEN);
    }

    private Pipe withValve(Pipe pipe, DataLine line) {
        String key = line.text(0);
        Valve valve = devices.valve(
                key + (pipes.containsKey(key) || pumps.containsKey(key) ? Carrier.AT_VALVE : ""),
                line,
                pipe.diameter());
        // The valve shares its pipe's diameter, and so a mistake in it.
        intake.trace(Table.LINKS, valve.id(), List.of(line, Objects.requireNonNull(pipes.get(pipe.id()))));
        boolean first = valve.type() != ValveType.PSV;
        String joint = joint(pipe, Carrier.AT_VALVE, first, line);
        add(valve.withRoute(first ? Route.of(pipe.from(), joint) : Route.of(joint, pipe.to())), line);
        return pipe.withRoute(
                first ? pipe.route().withFrom(joint) : pipe.route().withTo(joint));
    }

    /** Puts in a junction near one end of the pipe, no higher than either end, so that it has no pressure to warn of. */
    private String joint(Pipe pipe, String ending, boolean atStart, DataLine line) {
        String id = pipe.id() + ending;
        Point near = positionOf(atStart ? pipe.from() : pipe.to());
        Point far = pipe.route().vertices().stream().findFirst().orElse(positionOf(atStart ? pipe.to() : pipe.from()));
        double elevation = Stream.of(pipe.from(), pipe.to())
                .map(name -> intake.find(Table.NODES, name))
                .filter(Objects::nonNull)
                .mapToDouble(Node::elevation)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        Junction joint = Junction.of(id, elevation)
                .withPosition(near == null || far == null ? null : between(near, far, OFFSET));
        if (isFree(Table.NODES, id, line)) {
            intake.put(Table.NODES, joint, List.of(line));
            joints.add(joint);
        }
        return id;
    }

    private void add(Link link, DataLine line) {
        if (isFree(Table.LINKS, link.id(), line)) {
            intake.put(Table.LINKS, link, List.of(line));
        }
    }

    private boolean isFree(Table<?> table, String name, DataLine line) {
        if (intake.find(table, name) != null) {
            line.error("there is already a {0} named {1}", Message.of(table.noun()), name);
            return false;
        }
        return true;
    }

    private @Nullable Point positionOf(String name) {
        Node node = intake.find(Table.NODES, name);
        return node == null ? null : node.position();
    }

    private static Point between(Point from, Point to, double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }
}
