package org.waterloop.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A family of elements that share one set of names: ALEID has a pattern 1, a leakage 1 and a pump curve 1. */
public final class Table<T extends Element> {
    private static final List<Table<?>> ALL = new ArrayList<>();

    public static final Table<Node> NODES = declare("nodes", "node", Node.class);
    public static final Table<Link> LINKS = declare("links", "link", Link.class);
    /** A factor for each pattern step: for demands, fixed heads, pump speeds and prices. */
    public static final Table<Pattern> PATTERNS = declare("patterns", "pattern", Pattern.class);
    /** A factor for each day of the run. */
    public static final Table<Pattern> DAY_FACTORS = declare("day_factors", "day pattern", Pattern.class);
    /** A factor for each pattern step, for the strength of sources. */
    public static final Table<Pattern> QUALITY_PATTERNS =
            declare("quality_patterns", "concentration pattern", Pattern.class);
    /** The share of the total delivery that leaks away. */
    public static final Table<Factor> LEAKAGES = declare("leakages", "leakage", Factor.class);

    public static final Table<Factor> CORRECTIONS = declare("corrections", "correction", Factor.class);
    public static final Table<Growth> GROWTHS = declare("growths", "growth pattern", Growth.class);
    /** Head gain against flow. */
    public static final Table<Curve> PUMP_CURVES = declare("pump_curves", "pump curve", Curve.class);
    /** Head loss against flow. */
    public static final Table<Curve> HYDRANT_CURVES = declare("hydrant_curves", "hydrant curve", Curve.class);
    /** Volume against level; the shape is {@link Curve.Storage} or {@link Curve.Diameters}. */
    public static final Table<Curve> VOLUME_CURVES = declare("volume_curves", "volume curve", Curve.class);
    /** Efficiency, as a fraction, against flow. */
    public static final Table<Curve> EFFICIENCY_CURVES = declare("efficiency_curves", "efficiency curve", Curve.class);
    /** Head loss against flow, for general purpose valves. */
    public static final Table<Curve> LOSS_CURVES = declare("loss_curves", "head loss curve", Curve.class);
    /** The fraction of the full flow coefficient against the fraction open. */
    public static final Table<Curve> OPENING_CURVES = declare("opening_curves", "valve curve", Curve.class);
    /** Curves whose use is unknown, and so their units too: the numbers are kept as they were written. */
    public static final Table<Curve> OTHER_CURVES = declare("other_curves", "curve", Curve.class);

    public static final Table<IsolationValve> ISOLATION_VALVES =
            declare("isolation_valves", "isolation valve", IsolationValve.class);

    public static final Table<NodeGroup> GROUPS = declare("groups", "group", NodeGroup.class);
    public static final Table<ControlSet> CONTROL_SETS = declare("control_sets", "control set", ControlSet.class);
    public static final Table<Station> STATIONS = declare("stations", "station", Station.class);

    /** In the order in which they take effect. */
    public static final Table<ChangeSituation> SITUATIONS = declare("situations", "situation", ChangeSituation.class);

    public static final Table<Scenario> SCENARIOS = declare("scenarios", "scenario", Scenario.class);

    private final String key;
    private final String noun;
    private final Class<T> type;

    private Table(String key, String noun, Class<T> type) {
        this.key = key;
        this.noun = noun;
        this.type = type;
    }

    private static <T extends Element> Table<T> declare(String key, String noun, Class<T> type) {
        Table<T> table = new Table<>(key, noun, type);
        ALL.add(table);
        return table;
    }

    public static List<Table<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    public static Optional<Table<?>> withKey(String key) {
        return ALL.stream().filter(table -> table.key.equals(key)).findFirst();
    }

    /** The name under which the table is stored; it never changes. */
    public String key() {
        return key;
    }

    /** What one of its elements is called in a sentence. */
    public String noun() {
        return noun;
    }

    public Class<T> type() {
        return type;
    }

    @Override
    public String toString() {
        return key;
    }
}
