package org.waterloop.formats.epanet;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.model.Dimension;
import org.waterloop.model.Link;
import org.waterloop.model.Premise;
import org.waterloop.model.Units;

/** The keywords of rules, and the units of what they compare. */
public final class RuleWords {
    static final String RULES = "RULES";

    static final Keywords<Premise.Relation> RELATIONS = Keywords.of("=", Premise.Relation.EQUAL)
            .and("IS", Premise.Relation.EQUAL)
            .and("<>", Premise.Relation.NOT_EQUAL)
            .and("NOT", Premise.Relation.NOT_EQUAL)
            .and("<", Premise.Relation.BELOW)
            .and("BELOW", Premise.Relation.BELOW)
            .and("<=", Premise.Relation.AT_MOST)
            .and(">", Premise.Relation.ABOVE)
            .and("ABOVE", Premise.Relation.ABOVE)
            .and(">=", Premise.Relation.AT_LEAST);

    static final Keywords<Premise.NodeVariable> NODE_VARIABLES = Keywords.of("DEMAnd", Premise.NodeVariable.DEMAND)
            .and("HEAD", Premise.NodeVariable.HEAD)
            .and("GRADE", Premise.NodeVariable.HEAD)
            .and("PRESsure", Premise.NodeVariable.PRESSURE)
            .and("LEVEL", Premise.NodeVariable.LEVEL)
            .and("FILLtime", Premise.NodeVariable.FILL_TIME)
            .and("DRAINtime", Premise.NodeVariable.DRAIN_TIME);

    static final Keywords<Premise.LinkVariable> LINK_VARIABLES = Keywords.ofNames(Premise.LinkVariable.values());

    static final Keywords<Premise.SystemVariable> SYSTEM_VARIABLES = Keywords.of(
                    "DEMAnd", Premise.SystemVariable.DEMAND)
            .and("TIME", Premise.SystemVariable.TIME)
            .and("CLOCKtime", Premise.SystemVariable.CLOCK_TIME);

    private RuleWords() {}

    public static Dimension dimensionOf(Premise.NodeVariable variable) {
        return switch (variable) {
            case DEMAND -> Dimension.FLOW;
            case HEAD, LEVEL -> Dimension.LENGTH;
            case PRESSURE -> Dimension.PRESSURE;
            case FILL_TIME, DRAIN_TIME -> Dimension.TIME;
        };
    }

    public static Dimension dimensionOf(Premise.LinkVariable variable, @Nullable Link link) {
        return switch (variable) {
            case FLOW -> Dimension.FLOW;
            case POWER -> Dimension.POWER;
            case SETTING -> link == null ? Dimension.NONE : Units.settingOf(link);
        };
    }

    /** Rules may share a name, so the key also counts its namesakes before it. */
    static String keyOf(String name, Map<String, Integer> seen) {
        return seen.merge(name, 1, Integer::sum) + " " + name;
    }
}
