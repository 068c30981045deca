package org.waterloop.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;

/**
 * What groups, the demand multiplier and the situations so far do to demands. It is immutable. Patterns, leakage,
 * corrections and growth come on top of this.
 */
public final class DemandFactors {
    /** The junctions of this group are spared the factors of the whole run and of a situation. */
    public static final String FIXED = "fixed";

    private final Model model;
    private final double ofSituation;
    private final Map<String, Double> ofGroups;
    private final Set<String> switchedOn;
    private final Map<String, Double> specific;

    private DemandFactors(
            Model model,
            double ofSituation,
            Map<String, Double> ofGroups,
            Set<String> switchedOn,
            Map<String, Double> specific) {
        this.model = model;
        this.ofSituation = ofSituation;
        this.ofGroups = ofGroups;
        this.switchedOn = switchedOn;
        this.specific = specific;
    }

    /** Before any situation. */
    public static DemandFactors of(Model model) {
        return new DemandFactors(model, 1, Map.of(), Set.of(), Map.of());
    }

    /** The factors at each second of a run. Making this takes all situations once; asking it takes none. */
    public static LongFunction<DemandFactors> course(Model model, Schedule schedule) {
        List<DemandFactors> phases = new ArrayList<>(List.of(of(model)));
        schedule.entries()
                .forEach(entry -> phases.add(phases.get(phases.size() - 1).after(entry.situation())));
        return time -> phases.get(schedule.countBy(time));
    }

    /** A situation ends the changes of demand before it, unless it has no factor. Groups that were switched on stay on. */
    public DemandFactors after(ChangeSituation situation) {
        Double factor = situation.demandFactor();
        Map<String, Double> groups = new HashMap<>(factor == null ? ofGroups : Map.of());
        Map<String, Double> demands = new HashMap<>(factor == null ? specific : Map.of());
        Set<String> on = new HashSet<>(switchedOn);
        for (NewValue value : situation.values()) {
            if (value.kind() == NewValue.Kind.DEMAND) {
                demands.put(value.target(), value.value());
            } else if (value.kind() == NewValue.Kind.GROUP_FACTOR && factor != null) {
                groups.put(value.target(), value.value());
                on.add(value.target());
            }
        }
        return new DemandFactors(model, factor == null ? ofSituation : factor, groups, on, demands);
    }

    /** The junctions that ask for exactly this, whatever their demands and the factors are. */
    public Map<String, Double> specificDemands() {
        return Collections.unmodifiableMap(specific);
    }

    /** The factor of a demand of one group at a junction of another; either may be empty. It is 0 if one of them is off. */
    public double factor(String junctionGroup, String demandGroup) {
        return factorWithoutMultiplier(junctionGroup, demandGroup) * multiplier(junctionGroup);
    }

    /** The part of {@link #factor} that holds for the whole run. */
    public double multiplier(String junctionGroup) {
        return junctionGroup.equals(FIXED) ? 1 : model.options().get(Options.DEMAND_MULTIPLIER);
    }

    /** The part of {@link #factor} that situations can change. */
    public double factorWithoutMultiplier(String junctionGroup, String demandGroup) {
        boolean pointOff = !demandGroup.isEmpty()
                && model.options().get(Options.ALL_POINTS_OFF)
                && !switchedOn.contains(demandGroup);
        if (pointOff || !isOn(junctionGroup) || !isOn(demandGroup)) {
            return 0;
        }
        return (junctionGroup.equals(FIXED) ? 1 : ofSituation) * withOwners(junctionGroup) * withOwners(demandGroup);
    }

    private boolean isOn(String group) {
        return switchedOn.contains(group)
                || model.all(Table.GROUPS).find(group).map(NodeGroup::active).orElse(true);
    }

    private double withOwners(String group) {
        if (ofGroups.isEmpty()) {
            return 1;
        }
        double factor = 1;
        Set<String> seen = new HashSet<>();
        String name = group;
        while (name != null && seen.add(name)) {
            factor *= ofGroups.getOrDefault(name, 1.0);
            name = model.all(Table.GROUPS).find(name).map(NodeGroup::owner).orElse(null);
        }
        return factor;
    }
}
