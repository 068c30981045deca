package org.waterloop.formats.tdhnet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Point;
import org.waterloop.model.Remarks;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;

/** Reads junctions, fixed grade nodes, tanks, emitters and groups. */
final class NodeRecords {
    /** By their codes. */
    static final List<Source.Kind> SOURCES =
            List.of(Source.Kind.CONCENTRATION, Source.Kind.MASS, Source.Kind.SETPOINT, Source.Kind.FLOW_PACED);

    private final Intake intake;
    private final Map<String, DataLine> junctions;
    private final Map<String, DataLine> fixed;

    /** A network without a map has zeros for coordinates. */
    private final boolean mapped;

    NodeRecords(Intake intake) {
        this.intake = intake;
        this.junctions = intake.keyed(Heading.JUNCTIONS, "junction");
        this.fixed = intake.keyed(Heading.FGNS, "fixed grade node");
        this.mapped = junctions.values().stream().anyMatch(line -> isAwayFromOrigin(line, 3))
                || fixed.values().stream().anyMatch(line -> isAwayFromOrigin(line, 2));
    }

    static boolean isAwayFromOrigin(DataLine line, int index) {
        return IntStream.of(index, index + 1).anyMatch(at -> line.has(at) && Numbers.parse(line.text(at)) != 0);
    }

    /** The name of the node with this key. Junctions and fixed grade nodes each have their own keys. */
    @Nullable
    String nameOf(String key, boolean saidToBeFixed) {
        if (junctions.containsKey(key)) {
            return saidToBeFixed && fixed.containsKey(key) ? key + Keys.FIXED : key;
        }
        return fixed.containsKey(key) ? key : null;
    }

    void read() {
        junctions.forEach(this::readJunction);
        Map<String, DataLine> tanks = intake.keyed(Heading.TANKS, "tank");
        Map<String, List<DataLine>> points = intake.points(Heading.TANK_POINTS, tanks.keySet(), "tank");
        Map<String, DataLine> tankAt = new HashMap<>();
        for (DataLine tank : tanks.values()) {
            if (!fixed.containsKey(tank.text(1))) {
                Intake.missing(tank, 1, "fixed grade node");
            } else if (tankAt.putIfAbsent(tank.text(1), tank) != null) {
                tank.error(
                        "{0} {1} already has a {2}", Message.of("fixed grade node"), tank.text(1), Message.of("tank"));
            }
        }
        fixed.forEach((key, line) -> {
            Reservoir node = readFixed(Objects.requireNonNull(nameOf(key, true)), line);
            DataLine tank = tankAt.get(key);
            if (tank == null) {
                intake.put(Table.NODES, node, List.of(line));
            } else {
                intake.put(
                        Table.NODES,
                        readTank(node, tank, points.getOrDefault(tank.text(0), List.of())),
                        List.of(tank, line));
            }
        });
        intake.keyed(Heading.EMITTERS, "emitter").values().forEach(this::readEmitter);
        intake.keyed(Heading.GROUPS, "group").forEach(this::readGroup);
    }

    private void readJunction(String id, DataLine line) {
        line.about(Table.NODES, id).endsAt(13);
        double demand = intake.optional(line, 1, "demand", Dimension.FLOW);
        Junction junction = Junction.of(id, intake.optional(line, 2, "elevation", Dimension.LENGTH))
                .withDemands(demand == 0 ? List.of() : List.of(Demand.of(demand)))
                .withPosition(position(line, 3))
                .withGroup(line.text(6))
                .withInitialQuality(line.number(7, "initial quality", 0))
                .withSource(source(line, 8))
                .withRemarks(intake.remarks(line, 12));
        intake.outputFlag(line, 5, ElementId.node(id));
        intake.put(Table.NODES, junction, List.of(line));
    }

    private Reservoir readFixed(String id, DataLine line) {
        line.about(Table.NODES, id).endsAt(10);
        return Reservoir.of(id, intake.value(line, 1, "head", Dimension.LENGTH))
                .withPosition(position(line, 2))
                .withInitialQuality(line.number(4, "initial quality", 0))
                .withSource(source(line, 5))
                .withRemarks(intake.remarks(line, 9));
    }

    private @Nullable Point position(DataLine line, int index) {
        if (!mapped || !(line.has(index) || line.has(index + 1))) {
            return null;
        }
        Point point = new Point(line.number(index, "x coordinate"), line.number(index + 1, "y coordinate"));
        return Double.isNaN(point.x() + point.y()) ? null : point;
    }

    private @Nullable Source source(DataLine line, int index) {
        double strength = line.number(index, "source", 0);
        Source.Kind kind = SOURCES.get(line.code(index + 1, "source type", SOURCES.size() - 1));
        return strength > 0 ? new Source(kind, intake.units().toModel(dimensionOf(kind), strength), null) : null;
    }

    static Dimension dimensionOf(Source.Kind kind) {
        return kind == Source.Kind.MASS ? Dimension.MASS_FLOW : Dimension.QUALITY;
    }

    private Tank readTank(Reservoir node, DataLine line, List<DataLine> points) {
        line.about(Table.NODES, node.id()).endsAt(7);
        double highest = intake.value(line, 2, "maximum head", Dimension.LENGTH);
        double lowest = intake.value(line, 3, "minimum head", Dimension.LENGTH);
        Double change = intake.unlessZero(line, 6, "level change", Dimension.LENGTH);
        String note = Stream.of(node.remarks(), intake.remarks(line, 5))
                .map(Remarks::note)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n"));
        return Tank.of(node.id(), lowest, new TankLevels(node.head(), lowest, highest), shape(node.id(), points))
                .withPosition(node.position())
                .withInflow(intake.optional(line, 4, "inflow", Dimension.FLOW))
                .withMaximumChange(change == null ? null : Math.max(0, change))
                .withInitialQuality(node.initialQuality())
                .withSource(node.source())
                .withRemarks(Remarks.NONE.withNote(note));
    }

    private TankShape shape(String id, List<DataLine> lines) {
        lines.forEach(line -> line.endsAt(3));
        List<Point> points = lines.stream()
                .map(line -> new Point(
                        intake.optional(line, 2, "level", Dimension.LENGTH),
                        intake.value(line, 1, "diameter", Dimension.LENGTH)))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        if (points.size() < 2) {
            return TankShape.cylinder(points.isEmpty() ? 0 : points.get(0).y());
        }
        intake.put(Table.VOLUME_CURVES, Curve.of(id, new Curve.Diameters(points)), lines);
        return TankShape.curve(id);
    }

    /** The emitters of one junction add up. */
    private void readEmitter(DataLine line) {
        line.endsAt(4);
        if (intake.find(Table.NODES, line.text(1)) instanceof Junction junction) {
            double coefficient =
                    intake.value(line.about(Table.NODES, junction.id()), 2, "emitter coefficient", Dimension.EMITTER);
            if (line.number(3, "diameter", 1) == 0) {
                line.notice("emitter {0} is switched off by its diameter of 0", line.text(0));
            } else {
                intake.put(Table.NODES, junction.withEmitter(junction.emitter() + coefficient), List.of(line));
            }
        } else {
            Intake.missing(line, 1, "junction");
        }
    }

    private void readGroup(String id, DataLine line) {
        line.about(Table.GROUPS, id).endsAt(4);
        String owner = line.has(1) && !line.text(1).equals(id) ? line.text(1) : null;
        boolean active = !line.has(2) || line.code(2, "flag", 1) == 1;
        intake.put(Table.GROUPS, new NodeGroup(id, owner, active, intake.remarks(line, 3)), List.of(line));
    }
}
