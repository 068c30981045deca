package org.waterloop.simulation.operation;

import java.time.Duration;
import java.util.Optional;
import org.waterloop.model.Options;

/** A model's times in seconds, with what was left open filled in. */
public record Timing(
        long start,
        long stop,
        long hydraulicStep,
        long patternStep,
        long patternStart,
        long reportStart,
        long reportStep,
        long qualityStep,
        long ruleStep,
        long clockStart) {
    public static final long DAY = 86_400;

    public static Timing of(Options options) {
        long start = options.get(Options.START).toSeconds();
        long stop = options.get(Options.STOP).toSeconds();
        long asked = options.get(Options.HYDRAULIC_STEP).toSeconds();
        long pattern = options.get(Options.PATTERN_STEP).toSeconds();
        long report = options.find(Options.REPORT_STEP).map(Duration::toSeconds).orElse(asked);
        long step = Math.min(asked, Math.min(pattern, report));
        long reportStart = options.get(Options.REPORT_START).toSeconds();
        return new Timing(
                start,
                stop,
                step,
                pattern,
                options.get(Options.PATTERN_START).toSeconds(),
                reportStart > stop ? start : Math.max(start, reportStart),
                report,
                partOf(step, options.find(Options.QUALITY_STEP)),
                partOf(step, options.find(Options.RULE_STEP)),
                options.get(Options.CLOCK_START).toSeconds() % DAY);
    }

    private static long partOf(long step, Optional<Duration> asked) {
        return Math.max(1, Math.min(step, asked.map(Duration::toSeconds).orElse(step / 10)));
    }

    public long patternIndex(long time) {
        return (time + patternStart) / patternStep;
    }

    public long dayIndex(long time) {
        return (time + patternStart) / DAY;
    }

    public long timeOfDay(long time) {
        return (time + clockStart) % DAY;
    }

    public boolean isReported(long time) {
        return time >= reportStart && (time - reportStart) % reportStep == 0;
    }

    public long reportCount() {
        return (stop - reportStart) / reportStep + 1;
    }

    /** The longest step from a time that passes no change of pattern, no report and not the end. */
    public long longestStep(long time) {
        long toPattern = patternStep - (time + patternStart) % patternStep;
        long toReport = time < reportStart ? reportStart - time : reportStep - (time - reportStart) % reportStep;
        return Math.min(Math.min(hydraulicStep, stop - time), Math.min(toPattern, toReport));
    }

    /** How much of the run has passed. */
    public double fractionAt(long time) {
        return stop == start ? 1 : (double) (time - start) / (stop - start);
    }
}
