package org.waterloop.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waterloop.model.Attribute;
import org.waterloop.model.Curve;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Limits;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Schedule;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/** What must hold between the fields of a node or link, and between options. */
public final class Conflicts {
    /** Levels that were added to an elevation may differ from a curve's by rounding alone. */
    private static final double LEVEL_SLACK = 1e-6;

    /** No series of edits has to pass through these, as raising a tank has to pass through levels out of order. */
    private static final Set<Attribute> NEEDLESS =
            Set.of(LinkFields.TO, LinkFields.ROUGHNESS, LinkFields.SPEED_PATTERN);

    private static final Set<Attribute> PASSING =
            Set.of(NodeFields.INITIAL_HEAD, NodeFields.TANK_DIAMETER, NodeFields.VOLUME_CURVE, LinkFields.LOSS_CURVE);

    private Conflicts() {}

    /** Whether it is worth looking through elements for a conflict at this field. */
    public static boolean canBeAt(Attribute field) {
        return PASSING.contains(field) || NEEDLESS.contains(field);
    }

    /** The first conflict in an element. */
    public static Optional<Conflict> in(Element element, Model model, Units units) {
        if (element instanceof Tank tank) {
            return tank(tank, model, units);
        }
        return element instanceof Link link ? link(link, model) : Optional.empty();
    }

    /** A conflict that a change brings, and that is a reason to refuse it. */
    public static Optional<Conflict> refusing(Element before, Element after, Model model, Units units) {
        return in(after, model, units)
                .filter(conflict -> NEEDLESS.contains(conflict.attribute())
                        && !in(before, model, units).equals(Optional.of(conflict)));
    }

    public static List<Conflict> in(Options options) {
        List<Conflict> conflicts = new ArrayList<>();
        if (options.get(Options.STOP).compareTo(options.get(Options.START)) < 0) {
            at(
                            Options.STOP,
                            "the run stops at {0}, before its start at {1}",
                            options.get(Options.STOP),
                            options.get(Options.START))
                    .ifPresent(conflicts::add);
        }
        if (options.get(Options.CYCLES) > 1
                && options.get(Options.STOP).toSeconds() * Schedule.cycles(options) > Limits.DURATION.toSeconds()) {
            at(Options.CYCLES, "all cycles together must last at most {0}", Limits.DURATION)
                    .ifPresent(conflicts::add);
        }
        SizeChecks.ofSteps(options).ifPresent(conflicts::add);
        if (options.get(Options.QUALITY) == QualityKind.TRACE
                && options.find(Options.TRACE_NODE).isEmpty()) {
            at(Options.TRACE_NODE, "a trace needs the node to follow").ifPresent(conflicts::add);
        }
        double threshold = options.get(Options.PRESSURE_THRESHOLD);
        if (options.get(Options.PRESSURE_DRIVEN)
                && threshold > 0
                && threshold <= options.get(Options.MINIMUM_PRESSURE)) {
            at(Options.PRESSURE_THRESHOLD, "the pressure threshold must lie above the minimum pressure")
                    .ifPresent(conflicts::add);
        }
        return conflicts;
    }

    private static Optional<Conflict> tank(Tank tank, Model model, Units units) {
        TankLevels levels = tank.levels();
        Unit length = units.unit(Dimension.LENGTH);
        if (levels.initial() < levels.minimum() || levels.initial() > levels.maximum()) {
            return at(
                    NodeFields.INITIAL_HEAD,
                    "the initial head {0} must lie between the minimum {1} and the maximum {2}",
                    length.fromModel(levels.initial()),
                    length.fromModel(levels.minimum()),
                    length.fromModel(levels.maximum()));
        }
        String name = tank.shape().volumeCurve();
        if (name == null) {
            return tank.shape().diameter() > 0
                    ? Optional.empty()
                    : at(NodeFields.TANK_DIAMETER, "a tank needs a diameter or a volume curve");
        }
        Curve.Shape shape =
                model.all(Table.VOLUME_CURVES).find(name).map(Curve::shape).orElse(null);
        if (shape instanceof Curve.Storage storage && !storage.points().isEmpty()) {
            double datum = storage.aboveDatum() ? 0 : tank.elevation();
            double lowest = datum + storage.points().get(0).x();
            double highest =
                    datum + storage.points().get(storage.points().size() - 1).x();
            if (levels.minimum() < lowest - LEVEL_SLACK || levels.maximum() > highest + LEVEL_SLACK) {
                return at(
                        NodeFields.VOLUME_CURVE,
                        "volume curve {0} covers only the heads from {1} to {2}",
                        name,
                        length.fromModel(lowest),
                        length.fromModel(highest));
            }
        }
        return Optional.empty();
    }

    private static Optional<Conflict> link(Link link, Model model) {
        if (link.from().equals(link.to())) {
            return at(LinkFields.TO, "it starts and ends at the same node, {0}", link.from());
        }
        HeadLossFormula formula = model.options().get(Options.HEAD_LOSS_FORMULA);
        if (link instanceof Pipe pipe && formula == HeadLossFormula.HAZEN_WILLIAMS && pipe.roughness() == 0) {
            return at(LinkFields.ROUGHNESS, "a Hazen-Williams coefficient must be more than 0");
        }
        if (link instanceof Valve valve && valve.type() == ValveType.GPV && valve.curve() == null) {
            return at(LinkFields.LOSS_CURVE, "a general purpose valve needs a head loss curve");
        }
        if (link instanceof Pump pump
                && pump.speedPattern() != null
                && model.all(Table.PATTERNS).find(pump.speedPattern()).stream()
                        .flatMap(pattern -> pattern.factors().stream())
                        .anyMatch(speed -> speed < 0)) {
            return at(LinkFields.SPEED_PATTERN, "speed pattern {0} has a negative factor", pump.speedPattern());
        }
        return Optional.empty();
    }

    private static Optional<Conflict> at(Attribute attribute, String template, Object... arguments) {
        return Optional.of(new Conflict(attribute, Message.of(template, arguments)));
    }
}
