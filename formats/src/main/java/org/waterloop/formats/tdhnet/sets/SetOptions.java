package org.waterloop.formats.tdhnet.sets;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.tdhnet.file.Part;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.scenario.Derived;

/** The options, EPS data and water quality data of a change set. A field that is left out or wrong changes nothing. */
final class SetOptions {
    /** All that the records hold. */
    static final List<Option<?>> ALL = List.of(
            Options.DEMAND_MULTIPLIER,
            Options.SITUATIONS_FIRST,
            Options.ALL_POINTS_OFF,
            Options.ALL_CONTROLS_OFF,
            Options.IN_SEQUENCE,
            Options.HYDRAULIC_STEP,
            Options.START,
            Options.STOP,
            Options.REPORT_STEP,
            Options.CYCLES,
            Options.MAXIMUM_LEVEL_CHANGE,
            Options.WALL_COEFFICIENT,
            Options.BULK_COEFFICIENT,
            Options.QUALITY,
            Options.TRACE_NODE,
            Options.QUALITY_TOLERANCE,
            Options.LIMITING_POTENTIAL,
            Options.BULK_ORDER,
            Options.ROUGHNESS_CORRELATION,
            Options.QUALITY_STEP);

    /** By their codes. */
    private static final List<QualityKind> KINDS =
            List.of(QualityKind.NONE, QualityKind.CHEMICAL, QualityKind.AGE, QualityKind.TRACE);

    private static final int OPTION_FIELDS = 4;
    private static final int EPS_FIELDS = 7;
    private static final int WALL_ORDER = 2;

    private final Model base;
    private final Units units;
    private final Keys keys;
    private Options options;

    private SetOptions(Model base, Dialect dialect) {
        this.base = base;
        options = base.options();
        units = dialect.units(options);
        keys = dialect.keys();
    }

    static Options read(Part part, Model base, Dialect dialect, boolean hasSituations) {
        SetOptions reader = new SetOptions(base, dialect);
        reader.run(part, hasSituations);
        reader.quality(part);
        return reader.options;
    }

    /** The manual does not say how the two records share their section, so their number of fields tells them apart. */
    private void run(Part part, boolean hasSituations) {
        DataLine first = part.single(Heading.OPTIONS, 0);
        DataLine second = part.single(Heading.OPTIONS, 1);
        int size = first == null ? 0 : first.size();
        boolean joined = size > EPS_FIELDS;
        boolean swapped = !joined && size > OPTION_FIELDS;
        DataLine general = swapped ? second : first;
        DataLine eps = joined || swapped ? first : second == null ? part.single(Heading.EPS, 0) : second;
        if (general != null) {
            number(general, 0, Options.DEMAND_MULTIPLIER);
            set(general, 1, Options.SITUATIONS_FIRST, general.code(1, Options.SITUATIONS_FIRST.label(), 1_000_000));
            set(general, 2, Options.ALL_POINTS_OFF, general.number(2, Options.ALL_POINTS_OFF.label(), 0) != 0);
            set(general, 3, Options.ALL_CONTROLS_OFF, general.number(3, Options.ALL_CONTROLS_OFF.label(), 0) != 0);
            general.endsAt(joined ? OPTION_FIELDS + EPS_FIELDS : OPTION_FIELDS);
        }
        boolean timed = eps == null ? isTimed(options) : times(eps, joined ? OPTION_FIELDS : 0);
        options = options.with(Options.IN_SEQUENCE, !timed && hasSituations);
        if (!timed && !hasSituations) {
            options = options.with(Options.STOP, options.get(Options.START));
        }
    }

    private static boolean isTimed(Options options) {
        return !options.get(Options.IN_SEQUENCE) && options.get(Options.STOP).compareTo(options.get(Options.START)) > 0;
    }

    /** Gives the EPS flag. */
    private boolean times(DataLine line, int at) {
        boolean timed = line.number(at, "EPS flag", 0) > 0;
        Duration step = Hours.step(line, at + 1);
        if (step != null) {
            set(line, at + 1, Options.HYDRAULIC_STEP, step);
        }
        set(line, at + 2, Options.START, moment(line, at + 2));
        set(line, at + 3, Options.STOP, moment(line, at + 3));
        set(line, at + 4, Options.REPORT_STEP, Hours.step(line, at + 4));
        set(line, at + 5, Options.CYCLES, Math.max(1, line.code(at + 5, Options.CYCLES.label(), 1000)));
        number(line, at + 6, Options.MAXIMUM_LEVEL_CHANGE);
        line.endsAt(at + EPS_FIELDS);
        if (options.get(Options.STOP).compareTo(options.get(Options.START)) < 0) {
            if (timed) {
                line.error("the end time lies before the start time");
            }
            options = options.with(Options.STOP, options.get(Options.START));
        }
        return timed;
    }

    private static @Nullable Duration moment(DataLine line, int index) {
        Duration time = Hours.read(line, index);
        if (time == null && !line.isFaulty()) {
            line.expected(index, Message.of("a time in hours"));
        }
        return time;
    }

    /** The first that these change sets name. */
    static OptionalInt wallOrder(List<Part> parts) {
        return parts.stream()
                .map(part -> part.single(Heading.QUALITY, 1))
                .filter(line -> line != null && line.has(WALL_ORDER))
                .mapToInt(line -> Numbers.parse(line.text(WALL_ORDER)) == 0 ? 0 : 1)
                .findFirst();
    }

    private void quality(Part part) {
        DataLine first = part.single(Heading.QUALITY, 0);
        DataLine second = part.single(Heading.QUALITY, 1);
        boolean sameOrder = second == null
                || !second.has(WALL_ORDER)
                || second.code(WALL_ORDER, Options.WALL_ORDER.label(), 1) == options.get(Options.WALL_ORDER);
        if (first != null) {
            if (sameOrder) {
                number(first, 0, Options.WALL_COEFFICIENT);
            }
            number(first, 1, Options.BULK_COEFFICIENT);
            kind(first);
            first.endsAt(5);
        }
        if (second != null) {
            number(second, 0, Options.QUALITY_TOLERANCE);
            number(second, 1, Options.LIMITING_POTENTIAL);
            number(second, 3, Options.BULK_ORDER);
            if (sameOrder) {
                number(second, 4, Options.ROUGHNESS_CORRELATION);
            } else {
                second.warning(
                        "the order of wall reactions holds for all scenarios, so this change set's wall reactions are not read");
            }
            set(second, 5, Options.QUALITY_STEP, Hours.step(second, 5));
            second.endsAt(6);
        }
    }

    private void kind(DataLine line) {
        QualityKind kind = KINDS.get(line.code(2, Options.QUALITY.label(), KINDS.size() - 1));
        if (kind == QualityKind.TRACE && !base.nodes().has(line.key(3, Table.NODES)) && !line.isFaulty()) {
            line.error("{0} does not exist", ElementId.node(line.text(3)));
        }
        set(line, 2, Options.QUALITY, kind);
        String traced = line.text(4).equals("1") ? keys.fixedNode(line.text(3)) : line.text(3);
        if (base.nodes().has(traced)) {
            set(line, 3, Options.TRACE_NODE, traced);
        }
    }

    private void number(DataLine line, int index, Option<Double> option) {
        double value = units.toModel(option.dimension(), line.number(index, option.label(), 0));
        set(line, index, option, Derived.unrounded(value, options.get(option)));
    }

    private <V> void set(DataLine line, int index, Option<V> option, @Nullable V value) {
        if (line.has(index) && !line.isFaulty()) {
            Optional.ofNullable(value)
                    .flatMap(given -> option.type().objection(given, units))
                    .ifPresentOrElse(
                            objection -> line.error("{0} {1}", Message.of(option.label()), objection),
                            () -> options = options.with(option, value));
        }
    }

    static void write(Model model, Dialect dialect, boolean hasSituations, Sheet sheet) {
        Options options = model.options();
        Units units = dialect.units(options);
        Function<Option<Double>, Double> number = option -> units.fromModel(option.dimension(), options.get(option));
        Function<Option<Duration>, Double> hours =
                option -> Hours.of(options.find(option).orElse(null), 0);
        Optional<Node> traced =
                options.find(Options.TRACE_NODE).filter(Sheet::canBeKey).flatMap(model.nodes()::find);
        QualityKind kind = options.get(Options.QUALITY);
        sheet.section(Heading.OPTIONS)
                .single(
                        number.apply(Options.DEMAND_MULTIPLIER), options.get(Options.SITUATIONS_FIRST),
                        options.get(Options.ALL_POINTS_OFF), options.get(Options.ALL_CONTROLS_OFF))
                .single(
                        isTimed(options) || (hasSituations && !options.get(Options.IN_SEQUENCE)),
                        hours.apply(Options.HYDRAULIC_STEP),
                        hours.apply(Options.START),
                        hours.apply(Options.STOP),
                        hours.apply(Options.REPORT_STEP),
                        options.get(Options.CYCLES),
                        number.apply(Options.MAXIMUM_LEVEL_CHANGE));
        sheet.section(Heading.QUALITY)
                .single(
                        number.apply(Options.WALL_COEFFICIENT),
                        number.apply(Options.BULK_COEFFICIENT),
                        kind == QualityKind.TRACE && traced.isEmpty() ? 0 : KINDS.indexOf(kind),
                        traced.map(node -> dialect.keys().nodeKey(node.id())).orElse(null),
                        traced.filter(node -> !(node instanceof Junction)).isPresent())
                .single(
                        number.apply(Options.QUALITY_TOLERANCE), number.apply(Options.LIMITING_POTENTIAL),
                        options.get(Options.WALL_ORDER), number.apply(Options.BULK_ORDER),
                        number.apply(Options.ROUGHNESS_CORRELATION), hours.apply(Options.QUALITY_STEP));
    }
}
