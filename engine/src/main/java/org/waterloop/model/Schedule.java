package org.waterloop.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** When a model's situations take effect, on the clock of its run, which goes on counting through all cycles. */
public final class Schedule {
    /** Situations that are solved in sequence are shown this many seconds apart. */
    public static final long SEQUENCE_STEP = Times.HOUR;

    /** The time of what takes effect before any run starts. */
    public static final long BEFORE = -1;

    /** A situation, and the second of the run at which it takes effect. */
    public record Entry(long time, ChangeSituation situation) {}

    private final List<Entry> entries;

    private Schedule(List<Entry> entries) {
        this.entries =
                entries.stream().sorted(Comparator.comparingLong(Entry::time)).toList();
    }

    public static Schedule of(Model model) {
        return new Schedule(model.options().get(Options.IN_SEQUENCE) ? inSequence(model) : atTheirTimes(model));
    }

    private static List<Entry> inSequence(Model model) {
        long start = model.options().get(Options.START).toSeconds();
        List<Entry> entries = new ArrayList<>();
        for (ChangeSituation situation : model.all(Table.SITUATIONS)) {
            int solution = entries.size() + 1 - model.options().get(Options.SITUATIONS_FIRST);
            entries.add(new Entry(solution <= 0 ? BEFORE : start + solution * SEQUENCE_STEP, situation));
        }
        return entries;
    }

    private static List<Entry> atTheirTimes(Model model) {
        long length = model.options().get(Options.STOP).toSeconds();
        int cycles = cycles(model.options());
        List<Entry> entries = new ArrayList<>();
        for (int cycle = 0; cycle < cycles; cycle++) {
            for (ChangeSituation situation : model.all(Table.SITUATIONS)) {
                Duration time = situation.time();
                if (time == null && cycle == 0) {
                    entries.add(new Entry(BEFORE, situation));
                } else if (time != null && (time.toSeconds() <= length || cycle == cycles - 1)) {
                    entries.add(new Entry(cycle * length + time.toSeconds(), situation));
                }
            }
        }
        return entries;
    }

    /** A single moment and a sequence are not repeated. */
    public static int cycles(Options options) {
        boolean timeless = options.get(Options.IN_SEQUENCE)
                || options.get(Options.STOP).compareTo(options.get(Options.START)) <= 0;
        return timeless ? 1 : options.get(Options.CYCLES);
    }

    /** In the order in which they take effect; a situation is there once for each cycle. */
    public List<Entry> entries() {
        return entries;
    }

    /** How many entries have taken effect by a second of the run, those of that very second included. */
    public int countBy(long time) {
        int low = 0;
        int high = entries.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (entries.get(middle).time() <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The situation that took effect last by a time: in a sequence, the one that is solved then. */
    public Optional<ChangeSituation> latestBy(Duration time) {
        int count = countBy(time.toSeconds());
        return count == 0
                ? Optional.empty()
                : Optional.of(entries.get(count - 1).situation());
    }

    /** The values that one kind of change gives its targets, each by the second from which it holds. */
    public Map<String, NavigableMap<Long, Double>> courses(NewValue.Kind kind) {
        Map<String, NavigableMap<Long, Double>> courses = new HashMap<>();
        for (Entry entry : entries) {
            for (NewValue value : entry.situation().values()) {
                if (value.kind() == kind) {
                    courses.computeIfAbsent(value.target(), target -> new TreeMap<>())
                            .put(entry.time(), value.value());
                }
            }
        }
        return courses;
    }
}
