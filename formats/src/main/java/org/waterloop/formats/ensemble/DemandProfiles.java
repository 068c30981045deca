package org.waterloop.formats.ensemble;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waterloop.model.Demand;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Limits;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/** What a junction asks for in each pattern step, until all its patterns start again together. */
final class DemandProfiles {
    /** Patterns of lengths without a common factor would otherwise make profiles of any size. */
    private static final int LONGEST = Limits.REPORT_STEPS;

    private static final Pattern CONSTANT = Pattern.of("", 1);

    private final Model model;
    private final DemandFactors factors;
    private final Unit unit;

    DemandProfiles(Model model) {
        this.model = model;
        factors = DemandFactors.of(model);
        unit = Units.of(model.options()).unit(Dimension.FLOW);
    }

    boolean hasDemand(Junction junction) {
        float[] profile = of(junction);
        return IntStream.range(0, profile.length).anyMatch(step -> profile[step] != 0);
    }

    /** In the model's unit, without the demand multiplier; empty for a node without demand. */
    float[] of(Node node) {
        if (!(node instanceof Junction junction)) {
            return new float[0];
        }
        List<Demand> demands = junction.demands().stream()
                .filter(demand -> demand.average() != 0)
                .toList();
        long length = demands.isEmpty() ? 0 : 1;
        for (Demand demand : demands) {
            long own = Math.max(1, patternOf(demand).factors().size());
            length = Math.min(
                    LONGEST,
                    length
                            * own
                            / BigInteger.valueOf(length)
                                    .gcd(BigInteger.valueOf(own))
                                    .longValue());
        }
        float[] profile = new float[(int) length];
        for (Demand demand : demands) {
            Pattern pattern = patternOf(demand);
            float base = (float) unit.fromModel(
                    demand.steadyPart(model) * factors.factorWithoutMultiplier(junction.group(), demand.group()));
            for (int step = 0; step < profile.length; step++) {
                profile[step] += base * (float) pattern.at(step);
            }
        }
        return profile;
    }

    private Pattern patternOf(Demand demand) {
        return Optional.ofNullable(demand.pattern())
                .or(() -> model.options().find(Options.DEFAULT_PATTERN))
                .flatMap(model.all(Table.PATTERNS)::find)
                .orElse(CONSTANT);
    }
}
