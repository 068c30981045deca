package org.waterloop.study.network;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.waterloop.model.Change;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Table;
import org.waterloop.simulation.operation.Timing;

/** Puts patterns on a shorter step without changing what they say. */
final class PatternSteps {
    private PatternSteps() {}

    static long commonStep(long... seconds) {
        BigInteger common = BigInteger.ZERO;
        for (long each : seconds) {
            common = common.gcd(BigInteger.valueOf(each));
        }
        return common.longValue();
    }

    /** The step must divide the model's own, and the difference between the two starts. */
    static Model restep(Model model, long step, long start) {
        Timing timing = Timing.of(model.options());
        if (step == timing.patternStep() && start == timing.patternStart()) {
            return model;
        }
        long parts = timing.patternStep() / step;
        long shift = (timing.patternStart() - start) / step;
        Model changed = model;
        for (Table<Pattern> table : List.of(Table.PATTERNS, Table.QUALITY_PATTERNS)) {
            changed = changed.withAll(
                    table,
                    model.all(table).stream()
                            .map(pattern -> split(pattern, parts, shift))
                            .toList());
        }
        return changed.withAll(
                        Table.SCENARIOS,
                        model.all(Table.SCENARIOS).stream()
                                .map(scenario -> scenario.withChanges(scenario.changes().stream()
                                        .map(change -> split(change, parts, shift))
                                        .toList()))
                                .toList())
                .with(Options.PATTERN_STEP, Duration.ofSeconds(step))
                .with(Options.PATTERN_START, Duration.ofSeconds(start));
    }

    private static Change split(Change change, long parts, long shift) {
        return change instanceof Change.Put put
                        && put.element() instanceof Pattern pattern
                        && !put.table().equals(Table.DAY_FACTORS)
                ? new Change.Put(put.table(), split(pattern, parts, shift))
                : change;
    }

    private static Pattern split(Pattern pattern, long parts, long shift) {
        return pattern.factors().size() < 2
                ? pattern
                : pattern.withFactors(LongStream.range(0, pattern.factors().size() * parts)
                        .mapToObj(index -> pattern.at(Math.floorDiv(index + shift, parts)))
                        .toList());
    }
}
