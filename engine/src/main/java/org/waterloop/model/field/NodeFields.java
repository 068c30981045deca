package org.waterloop.model.field;

import java.util.List;
import java.util.Objects;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Mixing;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.ValueType;
import org.waterloop.model.ValueType.Choice;
import org.waterloop.model.ValueType.Decimal;
import org.waterloop.model.ValueType.Flag;
import org.waterloop.model.ValueType.Reference;

/** The fields of junctions, reservoirs and tanks. Those of demand categories are in {@link DemandFields}. */
public final class NodeFields {
    private static final Decimal LEVEL = Decimal.any(Dimension.LENGTH);
    private static final Decimal COORDINATE = Decimal.any(Dimension.COORDINATE);

    public static final Field<Double> ELEVATION =
            Field.of(Node.class, "elevation", "Ground level", LEVEL, Node::elevation, Node::withElevation);
    /** Emptying either coordinate takes the node off the map. */
    public static final Field<Double> X = Field.optional(
            Node.class,
            "x",
            "X",
            COORDINATE,
            node -> node.position() == null ? null : node.position().x(),
            (node, x) -> node.withPosition(
                    x == null ? null : new Point(x, positionOrOrigin(node).y())));

    public static final Field<Double> Y = Field.optional(
            Node.class,
            "y",
            "Y",
            COORDINATE,
            node -> node.position() == null ? null : node.position().y(),
            (node, y) -> node.withPosition(
                    y == null ? null : new Point(positionOrOrigin(node).x(), y)));

    public static final Field<String> GROUP = Field.of(
            Junction.class,
            "node_group",
            "Node group",
            new ValueType.Text(false),
            Junction::group,
            Junction::withGroup);

    public static final Field<Double> PRESSURE_THRESHOLD = Field.optional(
            Junction.class,
            "pressure_threshold",
            "Pressure threshold",
            Decimal.notNegative(Dimension.PRESSURE),
            Junction::pressureThreshold,
            Junction::withPressureThreshold);
    public static final Field<Double> EMITTER = Field.of(
            Junction.class,
            "emitter",
            "Emitter",
            Decimal.notNegative(Dimension.EMITTER),
            Junction::emitter,
            Junction::withEmitter);

    /** An open water surface, whose ground is at its head, stays one. */
    public static final Field<Double> FIXED_HEAD = Field.of(
            Reservoir.class,
            "fixed_head",
            "Fixed head",
            LEVEL,
            Reservoir::head,
            (reservoir, head) -> Double.compare(reservoir.elevation(), reservoir.head()) == 0
                    ? reservoir.withHead(head).withElevation(head)
                    : reservoir.withHead(head));

    public static final Field<String> HEAD_PATTERN = Field.optional(
            Reservoir.class,
            "head_pattern",
            "Head pattern",
            new Reference(Table.PATTERNS),
            Reservoir::headPattern,
            Reservoir::withHeadPattern);

    public static final Field<Double> INITIAL_HEAD = Field.of(
            Tank.class,
            "initial_head",
            "Initial head",
            LEVEL,
            tank -> tank.levels().initial(),
            (tank, head) -> tank.withLevels(tank.levels().withInitial(head)));
    public static final Field<Double> MINIMUM_HEAD = Field.of(
            Tank.class,
            "minimum_head",
            "Minimum head",
            LEVEL,
            tank -> tank.levels().minimum(),
            (tank, head) -> tank.withLevels(tank.levels().withMinimum(head)));
    public static final Field<Double> MAXIMUM_HEAD = Field.of(
            Tank.class,
            "maximum_head",
            "Maximum head",
            LEVEL,
            tank -> tank.levels().maximum(),
            (tank, head) -> tank.withLevels(tank.levels().withMaximum(head)));
    public static final Field<Double> TANK_DIAMETER = Field.of(
            Tank.class,
            "tank_diameter",
            "Diameter",
            Decimal.notNegative(Dimension.LENGTH),
            tank -> tank.shape().diameter(),
            (tank, diameter) -> tank.withShape(tank.shape().withDiameter(diameter)));
    public static final Field<Double> MINIMUM_VOLUME = Field.of(
            Tank.class,
            "minimum_volume",
            "Minimum volume",
            Decimal.notNegative(Dimension.VOLUME),
            tank -> tank.shape().minimumVolume(),
            (tank, volume) -> tank.withShape(tank.shape().withMinimumVolume(volume)));
    public static final Field<String> VOLUME_CURVE = Field.optional(
            Tank.class,
            "volume_curve",
            "Volume curve",
            new Reference(Table.VOLUME_CURVES),
            tank -> tank.shape().volumeCurve(),
            (tank, curve) -> tank.withShape(tank.shape().withVolumeCurve(curve)));
    public static final Field<Boolean> OVERFLOWS =
            Field.of(Tank.class, "overflows", "Can overflow", new Flag(), Tank::overflows, Tank::withOverflows);

    public static final Field<Double> TANK_INFLOW = Field.of(
            Tank.class, "tank_inflow", "External inflow", Decimal.any(Dimension.FLOW), Tank::inflow, Tank::withInflow);
    public static final Field<Double> MAXIMUM_CHANGE = Field.optional(
            Tank.class,
            "tank_level_change",
            "Largest level change",
            Decimal.notNegative(Dimension.LENGTH),
            Tank::maximumChange,
            Tank::withMaximumChange);

    public static final Field<Double> INITIAL_QUALITY = Field.of(
            Node.class,
            "initial_quality",
            "Initial quality",
            Decimal.notNegative(Dimension.QUALITY),
            Node::initialQuality,
            Node::withInitialQuality);
    public static final Field<Source.Kind> SOURCE_KIND = Field.optional(
            Node.class,
            "source_kind",
            "Source",
            Choice.of(Source.Kind.class),
            node -> node.source() == null ? null : node.source().kind(),
            (node, kind) ->
                    node.withSource(kind == null ? null : sourceOrNew(node).withKind(kind)));
    public static final Field<Double> SOURCE_CONCENTRATION =
            strength("source_concentration", "Source concentration", Dimension.QUALITY, false);
    public static final Field<Double> SOURCE_MASS_FLOW =
            strength("source_mass_flow", "Source mass flow", Dimension.MASS_FLOW, true);
    public static final Field<String> SOURCE_PATTERN = Field.optional(
                    Node.class,
                    "source_pattern",
                    "Source pattern",
                    new Reference(Table.QUALITY_PATTERNS),
                    node -> sourceOrNew(node).pattern(),
                    (node, pattern) -> node.withSource(sourceOrNew(node).withPattern(pattern)))
            .when(Node.class, node -> node.source() != null);
    public static final Field<Mixing.Kind> MIXING = Field.of(
            Tank.class,
            "mixing",
            "Mixing",
            Choice.of(Mixing.Kind.class),
            tank -> tank.mixing().kind(),
            (tank, kind) -> tank.withMixing(tank.mixing().withKind(kind)));
    public static final Field<Double> MIXING_FRACTION = Field.of(
                    Tank.class,
                    "mixing_fraction",
                    "Mixed share",
                    Decimal.positive(Dimension.SHARE).atMost(1),
                    tank -> tank.mixing().fraction(),
                    (tank, fraction) -> tank.withMixing(tank.mixing().withFraction(fraction)))
            .when(Tank.class, tank -> tank.mixing().kind() == Mixing.Kind.TWO_COMPARTMENTS);
    public static final Field<Double> TANK_COEFFICIENT = Field.optional(
            Tank.class,
            "tank_coefficient",
            "Reaction coefficient",
            Decimal.any(Dimension.BULK_COEFFICIENT),
            Tank::bulkCoefficient,
            Tank::withBulkCoefficient);

    static final List<Field<?>> PLACE = List.of(ELEVATION, X, Y, GROUP);
    static final List<Field<?>> HYDRAULIC = List.of(
            PRESSURE_THRESHOLD,
            EMITTER,
            FIXED_HEAD,
            HEAD_PATTERN,
            INITIAL_HEAD,
            MINIMUM_HEAD,
            MAXIMUM_HEAD,
            TANK_DIAMETER,
            MINIMUM_VOLUME,
            VOLUME_CURVE,
            OVERFLOWS,
            TANK_INFLOW,
            MAXIMUM_CHANGE);
    static final List<Field<?>> QUALITY = List.of(
            INITIAL_QUALITY,
            SOURCE_KIND,
            SOURCE_CONCENTRATION,
            SOURCE_MASS_FLOW,
            SOURCE_PATTERN,
            MIXING,
            MIXING_FRACTION,
            TANK_COEFFICIENT);

    private NodeFields() {}

    private static Field<Double> strength(String key, String label, Dimension dimension, boolean mass) {
        return Field.of(
                        Node.class,
                        key,
                        label,
                        Decimal.notNegative(dimension),
                        node -> sourceOrNew(node).strength(),
                        (node, strength) -> node.withSource(sourceOrNew(node).withStrength(strength)))
                .when(
                        Node.class,
                        node -> node.source() != null && (node.source().kind() == Source.Kind.MASS) == mass);
    }

    private static Point positionOrOrigin(Node node) {
        return Objects.requireNonNullElse(node.position(), new Point(0, 0));
    }

    private static Source sourceOrNew(Node node) {
        return Objects.requireNonNullElse(node.source(), new Source(Source.Kind.CONCENTRATION, 0, null));
    }
}
