package org.waterloop.model.field;

import java.util.List;
import java.util.Objects;
import org.waterloop.model.Curve;
import org.waterloop.model.Dimension;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType.Choice;
import org.waterloop.model.ValueType.Decimal;
import org.waterloop.model.ValueType.Flag;
import org.waterloop.model.ValueType.Reference;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** The fields of pipes, pumps, valves and hydrants. */
public final class LinkFields {
    private static final Reference NODE = new Reference(Table.NODES);
    private static final Reference PATTERN = new Reference(Table.PATTERNS);
    private static final Decimal NOT_NEGATIVE = Decimal.notNegative(Dimension.NONE);

    public static final Field<String> FROM = Field.of(
            Link.class,
            "from_node",
            "Start node",
            NODE,
            Link::from,
            (link, node) -> link.withRoute(link.route().withFrom(node)));
    public static final Field<String> TO = Field.of(
            Link.class,
            "to_node",
            "End node",
            NODE,
            Link::to,
            (link, node) -> link.withRoute(link.route().withTo(node)));

    /** Of pipes and valves. */
    public static final Field<Double> DIAMETER = Field.of(
                    Link.class,
                    "diameter",
                    "Diameter",
                    Decimal.positive(Dimension.DIAMETER),
                    link -> link instanceof Pipe pipe ? pipe.diameter() : ((Valve) link).diameter(),
                    (link, diameter) -> link instanceof Pipe pipe
                            ? pipe.withDiameter(diameter)
                            : ((Valve) link).withDiameter(diameter))
            .when(Link.class, LinkFields::hasBore);

    public static final Field<Double> LENGTH = Field.of(
            Pipe.class, "length", "Length", Decimal.notNegative(Dimension.LENGTH), Pipe::length, Pipe::withLength);
    public static final Field<Double> ROUGHNESS = Field.of(
            Pipe.class,
            "roughness",
            "Wall roughness",
            Decimal.notNegative(Dimension.ROUGHNESS),
            Pipe::roughness,
            Pipe::withRoughness);
    /** Of pipes and valves. */
    public static final Field<Double> MINOR_LOSS = Field.of(
                    Link.class,
                    "minor_loss",
                    "Local loss coefficient",
                    NOT_NEGATIVE,
                    link -> link instanceof Pipe pipe ? pipe.minorLoss() : ((Valve) link).minorLoss(),
                    (link, loss) ->
                            link instanceof Pipe pipe ? pipe.withMinorLoss(loss) : ((Valve) link).withMinorLoss(loss))
            .when(Link.class, LinkFields::hasBore);

    public static final Field<Boolean> CHECK_VALVE =
            Field.of(Pipe.class, "check_valve", "Check valve", new Flag(), Pipe::checkValve, Pipe::withCheckValve);
    /** Of all links but valves, which have a third status. */
    public static final Field<LinkStatus> STATUS = Field.of(
                    Link.class,
                    "initial_status",
                    "Initial status",
                    new Choice<>(LinkStatus.class, List.of(LinkStatus.OPEN, LinkStatus.CLOSED)),
                    Link::status,
                    Link::withStatus)
            .when(Link.class, link -> !(link instanceof Valve));

    public static final Field<Double> CRACK_AREA = Field.of(
            Pipe.class,
            "crack_area",
            "Leak area",
            Decimal.notNegative(Dimension.CRACK_AREA),
            pipe -> pipe.cracks().area(),
            (pipe, area) -> pipe.withCracks(pipe.cracks().withArea(area)));
    public static final Field<Double> CRACK_EXPANSION = Field.of(
            Pipe.class,
            "crack_expansion",
            "Leak expansion",
            Decimal.notNegative(Dimension.CRACK_EXPANSION),
            pipe -> pipe.cracks().expansion(),
            (pipe, expansion) -> pipe.withCracks(pipe.cracks().withExpansion(expansion)));
    public static final Field<Double> BULK_COEFFICIENT = Field.optional(
            Pipe.class,
            "bulk_coefficient",
            "Bulk coefficient",
            Decimal.any(Dimension.BULK_COEFFICIENT),
            pipe -> pipe.reactions().bulk(),
            (pipe, bulk) -> pipe.withReactions(pipe.reactions().withBulk(bulk)));
    public static final Field<Double> WALL_COEFFICIENT = Field.optional(
            Pipe.class,
            "wall_coefficient",
            "Wall coefficient",
            Decimal.any(Dimension.WALL_COEFFICIENT),
            pipe -> pipe.reactions().wall(),
            (pipe, wall) -> pipe.withReactions(pipe.reactions().withWall(wall)));

    public static final Field<String> PUMP_CURVE = Field.optional(
            Pump.class, "pump_curve", "Pump curve", new Reference(Table.PUMP_CURVES), Pump::curve, Pump::withCurve);
    public static final Field<Double> PUMP_POWER = Field.of(
                    Pump.class,
                    "constant_power",
                    "Constant power",
                    Decimal.positive(Dimension.POWER),
                    Pump::power,
                    Pump::withPower)
            .when(Pump.class, pump -> pump.curve() == null);
    public static final Field<Double> SPEED =
            Field.of(Pump.class, "speed", "Relative speed", NOT_NEGATIVE, Pump::speed, Pump::withSpeed);
    public static final Field<String> SPEED_PATTERN = Field.optional(
            Pump.class, "speed_pattern", "Speed pattern", PATTERN, Pump::speedPattern, Pump::withSpeedPattern);
    public static final Field<Double> LOWEST_SUCTION_HEAD = Field.optional(
            Pump.class,
            "lowest_suction_head",
            "Lowest suction head",
            Decimal.any(Dimension.LENGTH),
            Pump::lowestSuctionHead,
            Pump::withLowestSuctionHead);
    public static final Field<String> STATION = Field.optional(
            Pump.class, "station", "Pumping station", new Reference(Table.STATIONS), Pump::station, Pump::withStation);
    public static final Field<Boolean> IN_STATION_CURVE = Field.of(
                    Pump.class,
                    "in_station_curve",
                    "In station curve",
                    new Flag(),
                    Pump::isInStationCurve,
                    (pump, counts) ->
                            pump.withMembership(new Pump.Membership(Objects.requireNonNull(pump.station()), counts)))
            .when(Pump.class, pump -> pump.station() != null);
    public static final Field<String> EFFICIENCY_CURVE = Field.optional(
            Pump.class,
            "efficiency_curve",
            "Efficiency curve",
            new Reference(Table.EFFICIENCY_CURVES),
            pump -> pump.energy().efficiencyCurve(),
            (pump, curve) -> pump.withEnergy(pump.energy().withEfficiencyCurve(curve)));
    public static final Field<Double> ENERGY_PRICE = Field.optional(
            Pump.class,
            "energy_price",
            "Price per kWh",
            NOT_NEGATIVE,
            pump -> pump.energy().price(),
            (pump, price) -> pump.withEnergy(pump.energy().withPrice(price)));
    public static final Field<String> PRICE_PATTERN = Field.optional(
            Pump.class,
            "price_pattern",
            "Price pattern",
            PATTERN,
            pump -> pump.energy().pricePattern(),
            (pump, pattern) -> pump.withEnergy(pump.energy().withPricePattern(pattern)));

    /** A setting or a curve means nothing to a valve that regulates something else, so such a change clears them. */
    public static final Field<ValveType> VALVE_TYPE = Field.of(
            Valve.class,
            "valve_type",
            "Valve type",
            Choice.of(ValveType.class),
            Valve::type,
            (valve, type) -> valve.withType(type)
                    .withSetting(type.setting() == valve.type().setting() ? valve.setting() : 0)
                    .withCurve(type == valve.type() ? valve.curve() : null));

    public static final Field<Double> PRESSURE_SETTING =
            setting("pressure_setting", "Pressure setting", Decimal.any(Dimension.PRESSURE));
    public static final Field<Double> FLOW_SETTING =
            setting("flow_setting", "Flow setting", Decimal.notNegative(Dimension.FLOW));
    public static final Field<Double> LOSS_SETTING = setting("loss_setting", "Loss coefficient", NOT_NEGATIVE);
    public static final Field<Double> OPENING = setting("opening", "Opening", Decimal.notNegative(Dimension.SHARE));
    public static final Field<String> LOSS_CURVE =
            valveCurve("loss_curve", "Head loss curve", Table.LOSS_CURVES, ValveType.GPV);
    public static final Field<String> OPENING_CURVE =
            valveCurve("opening_curve", "Valve curve", Table.OPENING_CURVES, ValveType.PCV);
    public static final Field<LinkStatus> VALVE_STATUS = Field.of(
            Valve.class,
            "valve_status",
            "Initial status",
            Choice.of(LinkStatus.class),
            Valve::status,
            Valve::withStatus);

    public static final Field<String> HYDRANT_CURVE = Field.of(
            Hydrant.class,
            "hydrant_curve",
            "Hydrant curve",
            new Reference(Table.HYDRANT_CURVES),
            Hydrant::curve,
            Hydrant::withCurve);

    static final List<Field<?>> PLACE = List.of(FROM, TO);
    static final List<Field<?>> HYDRAULIC = List.of(
            VALVE_TYPE,
            DIAMETER,
            LENGTH,
            ROUGHNESS,
            PRESSURE_SETTING,
            FLOW_SETTING,
            LOSS_SETTING,
            OPENING,
            LOSS_CURVE,
            OPENING_CURVE,
            MINOR_LOSS,
            CHECK_VALVE,
            PUMP_CURVE,
            PUMP_POWER,
            SPEED,
            SPEED_PATTERN,
            LOWEST_SUCTION_HEAD,
            HYDRANT_CURVE,
            STATUS,
            VALVE_STATUS,
            CRACK_AREA,
            CRACK_EXPANSION);
    static final List<Field<?>> ENERGY =
            List.of(EFFICIENCY_CURVE, ENERGY_PRICE, PRICE_PATTERN, STATION, IN_STATION_CURVE);
    static final List<Field<?>> QUALITY = List.of(BULK_COEFFICIENT, WALL_COEFFICIENT);

    private LinkFields() {}

    private static boolean hasBore(Link link) {
        return link instanceof Pipe || link instanceof Valve;
    }

    private static Field<Double> setting(String key, String label, Decimal type) {
        return Field.of(Valve.class, key, label, type, Valve::setting, Valve::withSetting)
                .when(
                        Valve.class,
                        valve -> valve.type() != ValveType.GPV && valve.type().setting() == type.dimension());
    }

    private static Field<String> valveCurve(String key, String label, Table<Curve> table, ValveType type) {
        return Field.optional(Valve.class, key, label, new Reference(table), Valve::curve, Valve::withCurve)
                .when(Valve.class, valve -> valve.type() == type);
    }
}
