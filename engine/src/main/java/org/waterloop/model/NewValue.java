package org.waterloop.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.model.ValueType.Decimal;

/**
 * One change of a {@link ChangeSituation}.
 *
 * @param value in SI units; 0 for a kind that takes none
 */
public record NewValue(Kind kind, String target, double value) {
    /** What is changed. */
    public enum Kind {
        DEMAND,
        /** Of a reservoir, or of the water in a tank. */
        HEAD,
        OPEN,
        CLOSE,
        TOGGLE,
        LENGTH,
        DIAMETER,
        ROUGHNESS,
        MINOR_LOSS,
        /** 0 stops the pump. */
        SPEED,
        /** Of a pump without a curve. */
        POWER,
        SETTING,
        TANK_INFLOW,
        /** Per kWh, at a station. */
        PRICE,
        GROUP_FACTOR,
        /** The strength of a node's source; a node without one gets a concentration source. */
        SOURCE,
        QUALITY,
        CONTROL_SET_ON,
        CONTROL_SET_OFF,
        /** Multiplies the speeds and valve settings that the set's controls and rules give. */
        CONTROL_SET_FACTOR,
        RULE_ON,
        RULE_OFF;

        /** Where the target is found; empty for a rule, which is in no table. */
        public Optional<Table<?>> table() {
            return switch (this) {
                case DEMAND, HEAD, TANK_INFLOW, SOURCE, QUALITY -> Optional.of(Table.NODES);
                case OPEN, CLOSE, TOGGLE, LENGTH, DIAMETER, ROUGHNESS, MINOR_LOSS, SPEED, POWER, SETTING ->
                    Optional.of(Table.LINKS);
                case PRICE -> Optional.of(Table.STATIONS);
                case GROUP_FACTOR -> Optional.of(Table.GROUPS);
                case CONTROL_SET_ON, CONTROL_SET_OFF, CONTROL_SET_FACTOR -> Optional.of(Table.CONTROL_SETS);
                case RULE_ON, RULE_OFF -> Optional.empty();
            };
        }

        public boolean targets(Table<?> table) {
            return table().equals(Optional.of(table));
        }

        public boolean takesValue() {
            return switch (this) {
                case OPEN, CLOSE, TOGGLE, CONTROL_SET_ON, CONTROL_SET_OFF, RULE_ON, RULE_OFF -> false;
                default -> true;
            };
        }

        /** Whether an element of its table can be the target. */
        public boolean suits(Element target) {
            return switch (this) {
                case DEMAND -> target instanceof Junction;
                case HEAD -> target instanceof Reservoir || target instanceof Tank;
                case LENGTH, DIAMETER, ROUGHNESS, MINOR_LOSS -> target instanceof Pipe;
                case SPEED -> target instanceof Pump;
                case POWER -> target instanceof Pump pump && pump.curve() == null;
                case SETTING -> target instanceof Valve valve && valve.type() != ValveType.GPV;
                case TANK_INFLOW -> target instanceof Tank;
                default ->
                    table().filter(table -> table.type().isInstance(target)).isPresent();
            };
        }

        /** The names of all that can be the target in a model. Groups count as soon as a junction or a demand names them. */
        public List<String> targets(Model model) {
            Stream<String> declared = table().map(table ->
                            model.all(table).stream().filter(this::suits).map(Element::id))
                    .orElseGet(() -> model.rules().stream().map(Rule::id));
            Stream<String> named =
                    this == GROUP_FACTOR ? model.nodes().stream().flatMap(Kind::groupsAt) : Stream.empty();
            return Stream.concat(declared, named)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
        }

        private static Stream<String> groupsAt(Node node) {
            return node instanceof Junction junction
                    ? Stream.concat(
                            Stream.of(junction.group()),
                            junction.demands().stream().map(Demand::group))
                    : Stream.empty();
        }
    }

    /** For a kind that takes no value. */
    public static NewValue of(Kind kind, String target) {
        return new NewValue(kind, target, 0);
    }

    /** What the value measures, and its limits. For a setting and a source that depends on the target. */
    public ValueType.Decimal type(Model model) {
        return switch (kind) {
            case DEMAND, TANK_INFLOW -> Decimal.any(Dimension.FLOW);
            case HEAD -> Decimal.any(Dimension.LENGTH);
            case LENGTH -> Decimal.positive(Dimension.LENGTH);
            case DIAMETER -> Decimal.positive(Dimension.DIAMETER);
            case ROUGHNESS ->
                model.options().get(Options.HEAD_LOSS_FORMULA).isDarcyWeisbach()
                        ? Decimal.notNegative(Dimension.ROUGHNESS)
                        : Decimal.positive(Dimension.ROUGHNESS);
            case POWER -> Decimal.positive(Dimension.POWER);
            case SETTING -> {
                Dimension setting =
                        model.links().find(target).map(Units::settingOf).orElse(Dimension.NONE);
                yield setting == Dimension.PRESSURE ? Decimal.any(setting) : Decimal.notNegative(setting);
            }
            case SOURCE ->
                Decimal.notNegative(
                        model.nodes()
                                        .find(target)
                                        .map(Node::source)
                                        .filter(source -> source.kind() == Source.Kind.MASS)
                                        .isPresent()
                                ? Dimension.MASS_FLOW
                                : Dimension.QUALITY);
            case QUALITY -> Decimal.notNegative(Dimension.QUALITY);
            default -> Decimal.notNegative(Dimension.NONE);
        };
    }

    /** A link with this change made to its size, roughness or power; any other change leaves it as it is. */
    public Link alter(Link link) {
        return switch (kind) {
            case LENGTH -> ((Pipe) link).withLength(value);
            case DIAMETER -> ((Pipe) link).withDiameter(value);
            case ROUGHNESS -> ((Pipe) link).withRoughness(value);
            case MINOR_LOSS -> ((Pipe) link).withMinorLoss(value);
            case POWER -> ((Pump) link).withPower(value);
            default -> link;
        };
    }

    public NewValue withValue(double value) {
        return new NewValue(kind, target, value);
    }

    public NewValue withTarget(String target) {
        return new NewValue(kind, target, value);
    }
}
