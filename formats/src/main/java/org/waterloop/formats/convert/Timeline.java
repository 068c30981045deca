package org.waterloop.formats.convert;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Schedule;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.Trigger;
import org.waterloop.simulation.operation.Timing;

/**
 * The run of a model laid out as one plain stretch of time, without cycles or situations. Times are seconds on the clock
 * of the original run, unless they are said to be written.
 */
final class Timeline {
    /** The period of what does not repeat. */
    static final long ONCE = 0;

    private static final long SHORTEST_STEP = 60;
    private static final long MOST_STEPS = 50_000;

    /** A pattern may always be this long, so that it still holds when the other program runs on for some weeks. */
    private static final long AMPLE_STEPS = 1000;

    private static final Set<NewValue.Kind> IN_PATTERNS =
            EnumSet.of(NewValue.Kind.HEAD, NewValue.Kind.TANK_INFLOW, NewValue.Kind.PRICE, NewValue.Kind.SOURCE);

    private final Model model;
    private final Timing timing;
    private final Schedule schedule;
    private final long origin;
    private final boolean redrawn;
    private final long exactStep;
    private final long step;

    /**
     * @param origin the second that is written as hour 0
     * @param redrawn whether the patterns must be written anew even without cycles or situations
     * @param moments further times at which a pattern must be able to change
     */
    Timeline(Model model, long origin, boolean redrawn, LongStream moments) {
        this.model = model;
        this.origin = origin;
        timing = Timing.of(model);
        schedule = Schedule.of(model);
        this.redrawn = redrawn || isUnrolled();
        exactStep = this.redrawn ? commonStep(moments) : timing.patternStep();
        long least = Math.max(SHORTEST_STEP, (timing.stop() - origin) / MOST_STEPS);
        step = Math.max(exactStep, Math.min(least, timing.patternStep()));
    }

    private long commonStep(LongStream moments) {
        LongStream.Builder lengths = LongStream.builder().add(origin + timing.patternStart());
        lengths.add(timing.cycles() > 1 ? timing.cycleLength() : 0).add(hasDays(model) ? Times.DAY : 0);
        LongStream.Builder changes = LongStream.builder();
        boolean demandsDiffer = false;
        for (Schedule.Entry entry : schedule.entries()) {
            boolean differed = demandsDiffer;
            demandsDiffer = setsDemands(entry.situation())
                    || (differed && entry.situation().demandFactor() == null);
            if (differed
                    || demandsDiffer
                    || entry.situation().values().stream().anyMatch(value -> IN_PATTERNS.contains(value.kind()))) {
                changes.add(entry.time());
            }
        }
        return LongStream.concat(
                        lengths.build(),
                        LongStream.concat(changes.build(), moments)
                                .filter(time -> time <= timing.stop())
                                .map(this::written))
                .reduce(timing.patternStep(), Timeline::divisor);
    }

    private static boolean setsDemands(ChangeSituation situation) {
        return Objects.requireNonNullElse(situation.demandFactor(), 1.0) != 1
                || situation.values().stream()
                        .anyMatch(value ->
                                value.kind() == NewValue.Kind.DEMAND || value.kind() == NewValue.Kind.GROUP_FACTOR);
    }

    static boolean hasDays(Model model) {
        return !model.all(Table.DAY_FACTORS).isEmpty();
    }

    private static long divisor(long one, long other) {
        return other == 0 ? one : divisor(other, one % other);
    }

    /** The period of two things that repeat. */
    static long together(long one, long other) {
        return one / divisor(one, other) * other;
    }

    Timing timing() {
        return timing;
    }

    Schedule schedule() {
        return schedule;
    }

    long origin() {
        return origin;
    }

    boolean isRedrawn() {
        return redrawn;
    }

    /** Whether anything happens at another time than the model's own controls and patterns say. */
    boolean isUnrolled() {
        return origin > 0 || timing.cycles() > 1 || !schedule.entries().isEmpty();
    }

    long written(long time) {
        return Math.max(0, time - origin);
    }

    /** When a trigger on time fires, in each cycle and on each day; nothing for another trigger. */
    static LongStream firings(Trigger trigger, Timing timing) {
        long length = timing.cycleLength();
        return LongStream.range(0, timing.cycles()).flatMap(cycle -> {
            LongStream own = LongStream.empty();
            if (trigger instanceof Trigger.AtTime at) {
                long time = at.time().toSeconds();
                own = time <= length || cycle == timing.cycles() - 1 ? LongStream.of(time) : own;
            } else if (trigger instanceof Trigger.AtClockTime at) {
                long first = Math.floorMod(at.timeOfDay().toSeconds() - timing.clockStart(), Times.DAY);
                own = LongStream.iterate(first, time -> time <= length, time -> time + Times.DAY);
            }
            return own.map(time -> cycle * length + time);
        });
    }

    static boolean isOnTime(Trigger trigger) {
        return trigger instanceof Trigger.AtTime || trigger instanceof Trigger.AtClockTime;
    }

    /** A pattern as the original model has it; none is a constant 1. */
    Pattern pattern(Table<Pattern> table, @Nullable String name) {
        return name == null ? Pattern.of("") : model.all(table).get(name);
    }

    double factor(Pattern pattern, long time) {
        return pattern.at(timing.patternIndex(time));
    }

    long periodOf(Pattern pattern) {
        return Math.max(1, pattern.factors().size()) * timing.patternStep();
    }

    /** A pattern for the written clock and step: one period long if it has one, and else as long as the run. */
    Pattern draw(String name, long period, LongToDoubleFunction factors) {
        long whole = (timing.stop() - origin) / step + 1;
        boolean repeats = period != ONCE
                && timing.cycles() == 1
                && period % step == 0
                && period / step <= Math.max(whole, AMPLE_STEPS);
        return Pattern.of(
                name,
                LongStream.range(0, repeats ? period / step : whole)
                        .mapToDouble(index -> factors.applyAsDouble(origin + index * step))
                        .toArray());
    }

    /** The pattern, times a value that changes at given times. */
    Pattern drawWith(String name, Pattern pattern, double first, NavigableMap<Long, Double> changes) {
        return draw(name, ONCE, time -> {
            Map.Entry<Long, Double> last = changes.floorEntry(time);
            return factor(pattern, time) * (last == null ? first : last.getValue());
        });
    }

    /** The written seconds at which a pattern changes before a given time, with the first, each with its new factor. */
    NavigableMap<Long, Double> changes(Pattern pattern, long until) {
        NavigableMap<Long, Double> changes = new TreeMap<>();
        for (long time = origin; time <= timing.stop() && time < until; time += step) {
            double factor = factor(pattern, time);
            if (changes.isEmpty() || changes.lastEntry().getValue() != factor) {
                changes.put(written(time), factor);
            }
        }
        return changes;
    }

    /** Gives the model this clock, with all its patterns drawn for it. */
    void impose(Workbench bench) {
        bench.set(Options.CYCLES, 1);
        if (!redrawn) {
            return;
        }
        if (step != timing.patternStep() || origin + timing.patternStart() > 0 || timing.cycles() > 1) {
            for (Table<Pattern> table : List.of(Table.PATTERNS, Table.QUALITY_PATTERNS)) {
                bench.change(
                        table,
                        Pattern.class,
                        old -> old.withFactors(draw(old.id(), periodOf(old), time -> factor(old, time))
                                .factors()));
            }
        }
        bench.set(Options.PATTERN_START, Duration.ZERO);
        bench.set(Options.PATTERN_STEP, Duration.ofSeconds(step));
        bench.set(Options.STOP, Duration.ofSeconds(written(timing.stop())));
        if (origin > 0) {
            bench.set(Options.START, Duration.ZERO);
            bench.set(Options.REPORT_START, Duration.ofSeconds(written(timing.reportStart())));
            bench.set(Options.CLOCK_START, Duration.ofSeconds(timing.timeOfDay(origin)));
        }
        tell(bench.notes());
    }

    private void tell(Notes notes) {
        if (origin > 0) {
            notes.warning(
                    "the run starts at {0}, which becomes hour 0: all times are that much earlier, and the clock time is kept",
                    Duration.ofSeconds(origin));
        }
        if (timing.cycles() > 1) {
            notes.notice("the {0} cycles become one long run", timing.cycles());
        }
        if (step != exactStep) {
            notes.warning("changes of demand and head wait for the next pattern step of {0}", Duration.ofSeconds(step));
        } else if (step < timing.hydraulicStep()) {
            notes.warning(
                    "the pattern step becomes {0}, so that each change falls on one; with these shorter time steps, tank levels differ a little",
                    Duration.ofSeconds(step));
        }
    }
}
