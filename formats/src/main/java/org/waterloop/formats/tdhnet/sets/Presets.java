package org.waterloop.formats.tdhnet.sets;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waterloop.model.Change;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Demand;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.Element;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.NewValue.Kind;
import org.waterloop.model.Options;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.model.field.ControlSetFields;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.model.field.StationFields;
import org.waterloop.model.rework.ControlSets;
import org.waterloop.model.scenario.Derived;

/** Says a scenario's own values as changes before the start, as far as those have the same effect. */
final class Presets {
    private static final Map<Field<?>, Kind> KINDS = Map.ofEntries(
            Map.entry(NodeFields.FIXED_HEAD, Kind.HEAD),
            Map.entry(NodeFields.INITIAL_HEAD, Kind.HEAD),
            Map.entry(NodeFields.TANK_INFLOW, Kind.TANK_INFLOW),
            Map.entry(NodeFields.INITIAL_QUALITY, Kind.QUALITY),
            Map.entry(NodeFields.SOURCE_CONCENTRATION, Kind.SOURCE),
            Map.entry(NodeFields.SOURCE_MASS_FLOW, Kind.SOURCE),
            Map.entry(LinkFields.LENGTH, Kind.LENGTH),
            Map.entry(LinkFields.DIAMETER, Kind.DIAMETER),
            Map.entry(LinkFields.ROUGHNESS, Kind.ROUGHNESS),
            Map.entry(LinkFields.MINOR_LOSS, Kind.MINOR_LOSS),
            Map.entry(LinkFields.SPEED, Kind.SPEED),
            Map.entry(LinkFields.PUMP_POWER, Kind.POWER),
            Map.entry(LinkFields.PRESSURE_SETTING, Kind.SETTING),
            Map.entry(LinkFields.FLOW_SETTING, Kind.SETTING),
            Map.entry(StationFields.PRICE, Kind.PRICE));

    private final Model base;
    private final Model model;
    private final ValueCodes codes;
    private final Groups groups;
    private final boolean groupsSwitch;
    private final List<NewValue> lasting = new ArrayList<>();
    private final Set<Junction> demanding = new LinkedHashSet<>();
    private final List<Change> rest = new ArrayList<>();

    Presets(Model base, Model model, ValueCodes codes) {
        this.base = base;
        this.model = model;
        this.codes = codes;
        groups = Groups.of(model);
        groupsSwitch = model.options().get(Options.ALL_POINTS_OFF)
                || model.all(Table.SITUATIONS).stream()
                        .flatMap(situation -> situation.values().stream())
                        .anyMatch(value -> value.kind() == Kind.GROUP_FACTOR);
        Model comparable = model.withAll(Table.SITUATIONS, base.all(Table.SITUATIONS));
        for (Change change : Derived.scenario("", "", base, comparable).changes()) {
            if (!take(change)) {
                rest.add(change);
            }
        }
    }

    /** What no code can say. */
    List<Change> rest() {
        return rest;
    }

    /** The situation that comes before all others, if one is needed. */
    Optional<ChangeSituation> first() {
        return lasting.isEmpty() && demanding.isEmpty()
                ? Optional.empty()
                : Optional.of(withDemands(ChangeSituation.of("0", null).withValues(lasting)));
    }

    /** A specific demand takes no factors and ends at the next situation, so each gets it anew, multiplied out. */
    ChangeSituation withDemands(ChangeSituation situation) {
        Double own = situation.demandFactor();
        if (own == null) {
            return situation;
        }
        double factor = own * model.options().get(Options.DEMAND_MULTIPLIER);
        Stream<NewValue> demands = demanding.stream()
                .map(junction -> new NewValue(
                        Kind.DEMAND,
                        junction.id(),
                        groups.counted(junction).mapToDouble(Demand::average).sum()
                                * (junction.group().equals(DemandFactors.FIXED) ? 1 : factor)));
        return situation.withValues(
                Stream.concat(demands, situation.values().stream()).toList());
    }

    private boolean take(Change change) {
        if (change instanceof Change.OfOption option) {
            return SetOptions.ALL.stream().anyMatch(held -> held.key().equals(option.option()));
        }
        if (change instanceof Change.OfRules rules) {
            return takeSwitches(rules.rules());
        }
        if (!(change instanceof Change.OfField set)) {
            return false;
        }
        Element element = model.find(set.element()).orElseThrow();
        Field<?> field = Fields.withKey(set.field()).orElseThrow();
        if (element instanceof Junction junction && DemandFields.isAverage(field)) {
            boolean held = isSteady(junction)
                    && codes.encode(NewValue.of(Kind.DEMAND, junction.id())).isPresent();
            if (held) {
                demanding.add(junction);
            }
            return held;
        }
        Optional<NewValue> value =
                valueOf(element, field).filter(found -> codes.encode(found).isPresent());
        value.ifPresent(lasting::add);
        return value.isPresent();
    }

    private boolean isSteady(Junction junction) {
        boolean grouped = !junction.group().isEmpty()
                || junction.demands().stream()
                        .anyMatch(demand -> !demand.group().isEmpty());
        return !(grouped && groupsSwitch)
                && groups.counted(junction)
                        .allMatch(demand -> demand.average() == 0
                                || (model.options()
                                                .find(Options.DEFAULT_PATTERN)
                                                .isEmpty()
                                        && demand.equals(
                                                Demand.of(demand.average()).withGroup(demand.group()))));
    }

    /** A speed or setting would also open its link, and a situation ends the hold of a pattern. */
    private Optional<NewValue> valueOf(Element element, Field<?> field) {
        if (element instanceof ControlSet set && field.equals(ControlSetFields.ACTIVE)) {
            boolean on = ControlSets.isOn(model, set.id());
            return Optional.of(NewValue.of(on ? Kind.CONTROL_SET_ON : Kind.CONTROL_SET_OFF, set.id()));
        }
        boolean patterned = (element instanceof Pump pump && pump.speedPattern() != null)
                || (element instanceof Reservoir reservoir
                        && reservoir.headPattern() != null
                        && field.equals(NodeFields.FIXED_HEAD));
        if (patterned) {
            return Optional.empty();
        }
        if (element instanceof Link link
                && (field.equals(LinkFields.STATUS) || field.equals(LinkFields.VALVE_STATUS))) {
            return Optional.of(
                    link instanceof Valve valve && valve.status() == LinkStatus.ACTIVE
                            ? new NewValue(Kind.SETTING, link.id(), valve.setting())
                            : NewValue.of(field.read(link) == LinkStatus.CLOSED ? Kind.CLOSE : Kind.OPEN, link.id()));
        }
        Kind kind = KINDS.get(field);
        boolean wouldOpen = (kind == Kind.SPEED && ((Pump) element).status() == LinkStatus.CLOSED)
                || (kind == Kind.SETTING && ((Valve) element).status() != LinkStatus.ACTIVE);
        return kind == null || wouldOpen || field.read(element) == null
                ? Optional.empty()
                : Optional.of(new NewValue(kind, element.id(), field.number(element)));
    }

    /** Only if the rules differ in nothing but which are enabled. */
    private boolean takeSwitches(List<Rule> rules) {
        if (!enabled(rules).equals(enabled(base.rules()))) {
            return false;
        }
        rules.stream()
                .filter(rule -> !base.rules().contains(rule))
                .forEach(rule -> lasting.add(NewValue.of(rule.enabled() ? Kind.RULE_ON : Kind.RULE_OFF, rule.id())));
        return true;
    }

    private static List<Rule> enabled(List<Rule> rules) {
        return rules.stream().map(rule -> rule.withEnabled(true)).toList();
    }
}
