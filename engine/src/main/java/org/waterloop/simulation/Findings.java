package org.waterloop.simulation;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;

/** Collects problems so that each is told once, with when it first arose and how often. */
final class Findings {
    private static final int MOST_NAMED = 5;

    private static final class Finding {
        private final Problem problem;
        private final long first;
        private long last;
        private int count = 1;

        Finding(Problem problem, long time) {
            this.problem = problem;
            first = time;
            last = time;
        }
    }

    private final Map<List<?>, Finding> findings = new LinkedHashMap<>();

    /** The problem is only put into words the first time its subject comes up. */
    void note(long time, List<?> subject, Supplier<Problem> problem) {
        Finding known = findings.get(subject);
        if (known == null) {
            findings.put(subject, new Finding(problem.get(), time));
        } else if (known.last != time) {
            known.last = time;
            known.count++;
        }
    }

    List<Problem> problems() {
        return findings.values().stream()
                .map(Findings::dated)
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
    }

    private static Problem dated(Finding finding) {
        Problem problem = finding.problem;
        Duration first = Duration.ofSeconds(finding.first);
        Message message = finding.count == 1
                ? Message.of("at {0}: {1}", first, problem.message())
                : Message.of(
                        "from {0} to {1}, in {2} steps: {3}",
                        first, Duration.ofSeconds(finding.last), finding.count, problem.message());
        return new Problem(problem.severity(), null, problem.element(), message);
    }

    /** The first few names, and how many more there are. */
    static Message list(List<?> names) {
        Message first = Message.of("{0}", names.isEmpty() ? "" : names.get(0));
        for (int index = 1; index < Math.min(names.size(), MOST_NAMED); index++) {
            first = Message.of("{0}, {1}", first, names.get(index));
        }
        return names.size() > MOST_NAMED ? Message.of("{0} and {1} more", first, names.size() - MOST_NAMED) : first;
    }
}
