package org.waterloop.study.section;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.waterloop.model.Demand;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.Factor;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Table;

/** What junctions use on an ordinary day: no leakage, growth or factor for a special day counts. */
final class UsualDemand {
    private UsualDemand() {}

    /** For each node, in m³/s; an inflow is negative. */
    static double[] in(Model model) {
        Map<String, Double> means = new HashMap<>();
        for (Pattern pattern : model.all(Table.PATTERNS)) {
            means.put(
                    pattern.id(),
                    pattern.factors().stream()
                            .mapToDouble(Double::doubleValue)
                            .average()
                            .orElse(1));
        }
        double standard =
                model.options().find(Options.DEFAULT_PATTERN).map(means::get).orElse(1.0);
        DemandFactors groups = DemandFactors.of(model);
        return model.nodes().stream()
                .mapToDouble(node -> node instanceof Junction junction
                        ? junction.demands().stream()
                                .mapToDouble(demand -> demand.average()
                                        * groups.factorWithoutMultiplier(junction.group(), demand.group())
                                        * correction(demand, model)
                                        * (demand.pattern() == null
                                                ? standard
                                                : means.getOrDefault(demand.pattern(), 1.0)))
                                .filter(Double::isFinite)
                                .sum()
                        : 0)
                .toArray();
    }

    private static double correction(Demand demand, Model model) {
        return Optional.ofNullable(demand.correction())
                .flatMap(model.all(Table.CORRECTIONS)::find)
                .map(Factor::value)
                .orElse(1.0);
    }
}
