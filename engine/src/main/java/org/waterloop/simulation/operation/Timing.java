package org.waterloop.simulation.operation;

import java.time.Duration;
import java.util.Optional;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Schedule;
import org.waterloop.model.Table;
import org.waterloop.model.Times;

/**
 * A model's times in seconds, with what was left open filled in. The clock of a run goes on through all its cycles.
 *
 * @param stop the end of the last cycle
 * @param cycleLength the model's own stop
 * @param inSequence whether the times only number the solutions of a sequence of situations
 */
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
        long clockStart,
        long cycleLength,
        int cycles,
        boolean inSequence) {

    public static Timing of(Model model) {
        return of(model.options(), model.all(Table.SITUATIONS).size());
    }

    /** For a sequence of situations the stop depends on their number, which only {@link #of(Model)} knows. */
    public static Timing of(Options options) {
        return of(options, 0);
    }

    private static Timing of(Options options, int situations) {
        long start = options.get(Options.START).toSeconds();
        long length = options.get(Options.STOP).toSeconds();
        int cycles = Schedule.cycles(options);
        boolean sequence = options.get(Options.IN_SEQUENCE);
        long stop = sequence
                ? start + Schedule.SEQUENCE_STEP * Math.max(0, situations - options.get(Options.SITUATIONS_FIRST))
                : cycles * length;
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
                sequence || reportStart > stop ? start : Math.max(start, reportStart),
                sequence ? Schedule.SEQUENCE_STEP : report,
                partOf(step, options.find(Options.QUALITY_STEP)),
                partOf(step, options.find(Options.RULE_STEP)),
                options.get(Options.CLOCK_START).toSeconds() % Times.DAY,
                length,
                cycles,
                sequence);
    }

    private static long partOf(long step, Optional<Duration> asked) {
        return Math.max(1, Math.min(step, asked.map(Duration::toSeconds).orElse(step / 10)));
    }

    /** The same times for a run that starts and stops elsewhere. */
    public Timing between(long first, long last) {
        return new Timing(
                first,
                last,
                hydraulicStep,
                patternStep,
                patternStart,
                reportStart,
                reportStep,
                qualityStep,
                ruleStep,
                clockStart,
                cycleLength,
                cycles,
                inSequence);
    }

    /** Whether time stands still, so that tanks do not move and each solution counts as an hour. */
    public boolean isTimeless() {
        return inSequence || start == stop;
    }

    /** The model's own time, which patterns, controls and rules go by, at a time of the run. */
    public long modelTime(long time) {
        if (inSequence) {
            return start;
        }
        return cycles == 1 ? time : time - Math.min(time / cycleLength, cycles - 1L) * cycleLength;
    }

    public long patternIndex(long time) {
        return (modelTime(time) + patternStart) / patternStep;
    }

    public long dayIndex(long time) {
        return (modelTime(time) + patternStart) / Times.DAY;
    }

    public long timeOfDay(long modelTime) {
        return (modelTime + clockStart) % Times.DAY;
    }

    public boolean isReported(long time) {
        return time >= reportStart && (time - reportStart) % reportStep == 0;
    }

    public long reportCount() {
        return (stop - reportStart) / reportStep + 1;
    }

    /** The longest step from a time, up to the one given, that passes no change of pattern, no report and no cycle's end. */
    long longestStep(long time, long step) {
        long own = modelTime(time);
        long toEnd = cycles > 1 && own < cycleLength ? Math.min(cycleLength - own, stop - time) : stop - time;
        long toPattern = patternStep - (own + patternStart) % patternStep;
        long toReport = time < reportStart ? reportStart - time : reportStep - (time - reportStart) % reportStep;
        return Math.min(Math.min(step, toEnd), Math.min(toPattern, toReport));
    }

    /** How much of the run has passed. */
    public double fractionAt(long time) {
        return stop == start ? 1 : (double) (time - start) / (stop - start);
    }
}
