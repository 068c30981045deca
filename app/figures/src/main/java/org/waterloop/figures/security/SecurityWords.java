package org.waterloop.figures.security;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.waterloop.figures.measure.Wording;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Times;
import org.waterloop.study.security.Assessment;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.SupplySecurity;
import org.waterloop.study.security.Verdict;

/** What a study of supply security found, in sentences. */
public record SecurityWords(Wording wording) {
    String kind(Outage.Kind kind) {
        return switch (kind) {
            case NONE -> "";
            case PIPE -> wording.of("pipe");
            case PUMP -> wording.of("pump");
            case VALVE -> wording.of("valve");
            case HYDRANT -> wording.of("hydrant");
            case SECTION -> wording.of("valve section");
            case SOURCE -> wording.of("source");
            case TANK -> wording.of("tank");
            case STATION -> wording.of("pumping station");
        };
    }

    /** Such as "pipe L12". */
    public String name(Outage outage) {
        return outage.kind() == Outage.Kind.NONE ? wording.of("nothing") : kind(outage.kind()) + " " + outage.id();
    }

    String verdict(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> wording.of("Fails");
            case UNSOLVED -> wording.of("Not solved");
            case SMALL_CLUSTER -> wording.of("Small cluster");
            case PASS -> wording.of("Passes");
        };
    }

    /** How the outages stand to the rule. One that was not solved keeps the whole from passing. */
    public String verdict(Assessment assessment) {
        SupplyRule rule = assessment.study().rule();
        String demand = wording.of(
                "{0} % for clusters of {1} households", number(100 * rule.share()), number(rule.households()));
        Verdict undisturbed = assessment.study().undisturbed().verdict();
        if (undisturbed == Verdict.UNSOLVED) {
            return wording.of("There is no verdict: undisturbed supply could not be solved.");
        } else if (undisturbed == Verdict.FAIL) {
            return wording.of("The rule of {0} is not met, even with nothing out.", demand);
        } else if (assessment.consequences().isEmpty()) {
            return wording.of("There is no verdict: nothing was taken out.");
        }
        int total = assessment.consequences().size();
        long failed = assessment.count(Verdict.FAIL);
        long unsolved = assessment.count(Verdict.UNSOLVED);
        long small = assessment.count(Verdict.SMALL_CLUSTER);
        List<String> sentences = new ArrayList<>();
        if (failed > 0) {
            sentences.add(notMet(demand, failed, total));
        } else if (unsolved > 0) {
            sentences.add(wording.of("There is no verdict on the rule of {0}.", demand));
        } else {
            sentences.add(
                    total == 1
                            ? wording.of("The rule of {0} is met in this one outage.", demand)
                            : wording.of("The rule of {0} is met in all {1} outages.", demand, count(total)));
        }
        if (unsolved > 0) {
            sentences.add(wording.of("Outages that could not be solved: {0}.", count(unsolved)));
        }
        if (small > 0) {
            sentences.add(wording.of("Outages that leave only smaller clusters short: {0}.", count(small)));
        }
        if (!assessment.all()) {
            sentences.add(wording.of("Only chosen parts were taken out."));
        }
        return String.join(" ", sentences);
    }

    private String notMet(String demand, long failed, int total) {
        if (failed < total) {
            return wording.of("The rule of {0} is not met in {1} of {2} outages.", demand, count(failed), count(total));
        }
        return total == 1
                ? wording.of("The rule of {0} is not met in this one outage.", demand)
                : wording.of("The rule of {0} is not met in any of the {1} outages.", demand, count(total));
    }

    private String count(long count) {
        return wording.numerals().count(count);
    }

    /** How undisturbed supply stands to the least pressure; empty if it was not solved. */
    public String pressure(SupplySecurity study) {
        if (study.undisturbed().verdict() == Verdict.UNSOLVED) {
            return "";
        }
        String least = number(study.rule().leastPressure() * SupplyRule.KILOPASCALS_PER_METRE);
        int low = study.lowPressures().size();
        return study.lowestPressure()
                .map(lowest -> {
                    String kilopascals =
                            wording.numerals().fixed(lowest.pressure() * SupplyRule.KILOPASCALS_PER_METRE, 1);
                    return low == 0
                            ? wording.of(
                                    "In undisturbed supply all users have {0} kPa; the lowest is {1} kPa, at {2}.",
                                    least, kilopascals, lowest.node())
                            : wording.of(
                                    "Nodes below {0} kPa in undisturbed supply: {1}; the lowest is {2} kPa, at {3}.",
                                    least, count(low), kilopascals, lowest.node());
                })
                .orElseGet(() -> wording.of("No node has a demand."));
    }

    /** Such as "day 2, 19:00". */
    String moment(Model model, Duration time) {
        Duration clock = time.plus(model.options().get(Options.CLOCK_START));
        return wording.of("day {0}, {1}", clock.toDays() + 1, Times.format(clock.minusDays(clock.toDays())));
    }

    String number(double value) {
        return wording.numerals().exact(Math.rint(value * 1000) / 1000);
    }
}
