package org.waterloop.model.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Limits;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Schedule;
import org.waterloop.model.Table;

/** Holds a model and its run against the {@link Limits}. */
final class SizeChecks {
    private SizeChecks() {}

    static List<Problem> of(Model model) {
        List<Problem> problems = new ArrayList<>();
        if (Table.all().stream().anyMatch(table -> model.all(table).size() > Limits.ELEMENTS)) {
            problems.add(Problem.error("there are more elements of one kind than the limit of {0}", Limits.ELEMENTS));
        }
        for (Node node : model.nodes()) {
            if (node instanceof Junction junction && junction.demands().size() > Limits.DEMAND_CATEGORIES) {
                ElementId id = ElementId.node(junction.id());
                problems.add(Problem.error(
                                "{0} has more demand categories than the limit of {1}", id, Limits.DEMAND_CATEGORIES)
                        .about(id));
            }
        }
        return problems;
    }

    /** The first step that is too small for the length of the run. A duration that is wrong in itself is told elsewhere. */
    static Optional<Conflict> ofSteps(Options options) {
        double stop = (double) options.get(Options.STOP).toSeconds() * Schedule.cycles(options);
        if (options.get(Options.IN_SEQUENCE) || stop > Limits.DURATION.toSeconds()) {
            return Optional.empty();
        }
        double length = stop - options.get(Options.START).toSeconds();
        double unreported = options.get(Options.REPORT_START)
                .minus(options.get(Options.START))
                .toSeconds();
        double reported = unreported > 0 && unreported <= length ? length - unreported : length;
        Option<Duration> reportStep =
                options.find(Options.REPORT_STEP).isPresent() ? Options.REPORT_STEP : Options.HYDRAULIC_STEP;
        boolean quality = options.get(Options.QUALITY) != QualityKind.NONE;
        return tooMany(options, reportStep, reported, Limits.REPORT_STEPS)
                .or(() -> tooMany(options, reportStep, length, Limits.HYDRAULIC_STEPS))
                .or(() -> tooMany(options, Options.HYDRAULIC_STEP, length, Limits.HYDRAULIC_STEPS))
                .or(() -> tooMany(options, Options.PATTERN_STEP, length, Limits.HYDRAULIC_STEPS))
                .or(() -> tooMany(options, Options.QUALITY_STEP, quality ? length : 0, Limits.SMALL_STEPS))
                .or(() -> tooMany(options, Options.RULE_STEP, length, Limits.SMALL_STEPS));
    }

    private static Optional<Conflict> tooMany(Options options, Option<Duration> option, double seconds, int most) {
        return options.find(option)
                .filter(step -> step.toSeconds() > 0 && seconds / step.toSeconds() > most)
                .map(step -> new Conflict(
                        option,
                        Message.of(
                                "{0} {1} gives {2} steps, and the limit is {3}; take a longer step or a shorter run",
                                Message.of(option.label()), step, (long) Math.ceil(seconds / step.toSeconds()), most)));
    }
}
