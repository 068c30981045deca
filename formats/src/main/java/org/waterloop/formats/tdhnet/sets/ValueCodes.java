package org.waterloop.formats.tdhnet.sets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.tdhnet.file.Carrier;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.tdhnet.file.SystemUnits;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.NewValue.Kind;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pump;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.check.SituationChecks;

/** Translates between the new values of a situation and TdhNet's codes, keys and numbers. */
record ValueCodes(Model model, Dialect dialect, Units units) {
    private static final int STATUS = 2;
    private static final int SPEED_IN_PIPE = 17;
    private static final int SWITCH = 18;

    private static final List<Kind> STATUSES = List.of(Kind.TOGGLE, Kind.OPEN, Kind.CLOSE);

    /** By code. A source and a quality have one for junctions, followed by one for fixed grades. */
    private static final List<Kind> KINDS = List.of(
            Kind.DEMAND,
            Kind.HEAD,
            Kind.TOGGLE,
            Kind.LENGTH,
            Kind.DIAMETER,
            Kind.ROUGHNESS,
            Kind.MINOR_LOSS,
            Kind.SPEED,
            Kind.POWER,
            Kind.SETTING,
            Kind.TANK_INFLOW,
            Kind.PRICE,
            Kind.GROUP_FACTOR,
            Kind.SOURCE,
            Kind.SOURCE,
            Kind.QUALITY,
            Kind.QUALITY,
            Kind.SPEED,
            Kind.CONTROL_SET_ON,
            Kind.CONTROL_SET_FACTOR);

    /** A record of New Values, after its situation number. */
    record Coded(int code, String key, double number) {}

    ValueCodes(Model model, Dialect dialect) {
        this(model, dialect, dialect.units(model.options()));
    }

    /**
     * Null if the line has a mistake.
     *
     * @param settings those that earlier lines gave to valves
     */
    @Nullable
    NewValue read(DataLine line, Map<String, Double> settings) {
        if (!line.has(1)) {
            line.expected(1, Message.of("a value code"));
        }
        int code = line.code(1, "value code", KINDS.size() - 1);
        if (!line.has(2)) {
            line.expected(2, Message.of("the name of what changes"));
        }
        double number = code == STATUS
                ? line.code(3, "status", 2)
                : code == SWITCH ? line.code(3, "status", 1) : line.number(3, "new value");
        line.endsAt(5);
        if (line.isFaulty()) {
            return null;
        }
        NewValue value = decode(new Coded(code, line.text(2), number), settings);
        SituationChecks.objection(value, model).ifPresent(objection -> line.error("{0}", objection));
        return line.isFaulty() ? null : value;
    }

    private NewValue decode(Coded coded, Map<String, Double> settings) {
        Keys keys = dialect.keys();
        String key = coded.key();
        if (coded.code() == SWITCH) {
            return switching(key, coded.number() != 0);
        }
        if (coded.code() == STATUS) {
            Kind status = STATUSES.get((int) coded.number());
            Link link = keys.pipe(key).map(Carrier::switched).orElse(null);
            // TdhNet opens the pipe, and the valve in it goes on regulating.
            return status == Kind.OPEN && link instanceof Valve valve && regulates(valve)
                    ? new NewValue(Kind.SETTING, valve.id(), settings.getOrDefault(valve.id(), valve.setting()))
                    : NewValue.of(status, link == null ? key : link.id());
        }
        Kind kind = KINDS.get(coded.code());
        String target = switch (kind) {
            case SPEED, POWER ->
                (coded.code() == SPEED_IN_PIPE ? keys.pipe(key).map(Carrier::pump) : keys.pump(key))
                        .map(Pump::id)
                        .orElse(key);
            case SETTING -> keys.valve(key).map(Valve::id).orElse(key);
            case TANK_INFLOW -> keys.tankNode(key);
            case HEAD, SOURCE, QUALITY -> coded.code() == KINDS.lastIndexOf(kind) ? keys.fixedNode(key) : key;
            default -> key;
        };
        NewValue value = NewValue.of(kind, target);
        return value.withValue(coded.number() * size(value) - datum(value));
    }

    private static boolean regulates(Valve valve) {
        return valve.type() != ValveType.GPV && valve.status() != LinkStatus.OPEN;
    }

    private NewValue switching(String key, boolean on) {
        int colon = key.indexOf(':');
        if (colon < 0 || model.all(Table.CONTROL_SETS).has(key)) {
            return NewValue.of(on ? Kind.CONTROL_SET_ON : Kind.CONTROL_SET_OFF, key);
        }
        String rule = model.rules().stream()
                .filter(each -> compositeKey(each).equals(key))
                .map(Rule::id)
                .findFirst()
                .orElse(key);
        return NewValue.of(on ? Kind.RULE_ON : Kind.RULE_OFF, rule);
    }

    private static String compositeKey(Rule rule) {
        return Objects.requireNonNullElse(rule.set(), ControlSections.NO_SET) + ":" + rule.id();
    }

    /** Empty if no code says the same. */
    Optional<Coded> encode(NewValue value) {
        return SituationChecks.objection(value, model).isPresent()
                ? Optional.empty()
                : coded(value).filter(coded -> Sheet.canBeKey(coded.key()));
    }

    private Optional<Coded> coded(NewValue value) {
        Keys keys = dialect.keys();
        String target = value.target();
        Kind kind = value.kind();
        int code = KINDS.indexOf(kind);
        double number = (value.value() + datum(value)) / size(value);
        return switch (kind) {
            case OPEN, CLOSE, TOGGLE ->
                keys.carrierOf(target)
                        .filter(carrier -> carrier.switched().id().equals(target))
                        .filter(carrier ->
                                !(kind == Kind.OPEN && carrier.switched() instanceof Valve valve && regulates(valve)))
                        .map(carrier -> new Coded(STATUS, carrier.id(), STATUSES.indexOf(kind)));
            case CONTROL_SET_ON, CONTROL_SET_OFF ->
                Optional.of(new Coded(SWITCH, target, kind == Kind.CONTROL_SET_ON ? 1 : 0));
            case RULE_ON, RULE_OFF ->
                model.rules().stream()
                        .filter(rule -> rule.id().equals(target))
                        .findFirst()
                        .map(rule -> new Coded(SWITCH, compositeKey(rule), kind == Kind.RULE_ON ? 1 : 0));
            case SPEED, POWER -> Optional.of(new Coded(code, keys.linkKey(target), number));
            case SETTING ->
                valve(value)
                        .filter(valve -> isGrade(valve) || valve.type() == ValveType.FCV)
                        .map(valve -> new Coded(code, keys.linkKey(target), number));
            case TANK_INFLOW -> Optional.of(new Coded(code, keys.tankKey(target), number));
            case HEAD, SOURCE, QUALITY ->
                Optional.of(new Coded(
                        model.nodes().get(target) instanceof Junction ? code : KINDS.lastIndexOf(kind),
                        keys.nodeKey(target),
                        number));
            default -> Optional.of(new Coded(code, target, number));
        };
    }

    private Optional<Valve> valve(NewValue value) {
        return model.links()
                .find(value.target())
                .filter(link -> value.kind() == Kind.SETTING && link instanceof Valve)
                .map(Valve.class::cast);
    }

    private static boolean isGrade(Valve valve) {
        return valve.type().holdsPressure();
    }

    /** Of the file's unit, in SI units. */
    private double size(NewValue value) {
        boolean grade = valve(value).filter(ValueCodes::isGrade).isPresent();
        return value.kind() == Kind.POWER
                ? SystemUnits.HORSEPOWER.toModel(1)
                : units.toModel(grade ? Dimension.LENGTH : value.type(model).dimension(), 1);
    }

    /** The level from which the model counts what the file gives as a grade. */
    private double datum(NewValue value) {
        return valve(value)
                .filter(valve -> isGrade(valve) && !model.options().get(Options.SETTINGS_ARE_HEADS))
                .flatMap(valve -> model.nodes().find(valve.heldNode()))
                .filter(Junction.class::isInstance)
                .map(Node::elevation)
                .orElse(0.0);
    }
}
