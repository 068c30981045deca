package org.waterloop.desktop.controls;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.control.ControlText;
import org.waterloop.model.Dimension;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;

/** The part of the builder that says when a control acts. */
record TriggerClause(Clauses clauses, ControlText text, Consumer<Trigger> changed) {
    /** The sorts of trigger. */
    enum When {
        AT_TIME,
        DAILY,
        IF_PRESSURE,
        IF_HEAD,
        IF_FLOW
    }

    /** A trigger on a node or link, taken apart. */
    private record Limit(When when, String name, Trigger.Side side, double value) {
        Trigger trigger() {
            return switch (when) {
                case IF_FLOW -> new Trigger.Flow(name, side, value);
                case IF_HEAD -> new Trigger.Head(name, side, value);
                default -> new Trigger.Pressure(name, side, value);
            };
        }
    }

    List<Part> of(Trigger trigger) {
        if (trigger instanceof Trigger.AtTime at) {
            return moment(When.AT_TIME, at.time());
        } else if (trigger instanceof Trigger.AtClockTime at) {
            return moment(When.DAILY, at.timeOfDay());
        } else if (trigger instanceof Trigger.Head head) {
            return limit(new Limit(When.IF_HEAD, head.node(), head.side(), head.limit()));
        } else if (trigger instanceof Trigger.Flow flow) {
            return limit(new Limit(When.IF_FLOW, flow.link(), flow.side(), flow.limit()));
        }
        Trigger.Pressure pressure = (Trigger.Pressure) trigger;
        return limit(new Limit(When.IF_PRESSURE, pressure.node(), pressure.side(), pressure.limit()));
    }

    private List<Part> moment(When when, Duration time) {
        Duration start = clauses.model().options().get(Options.CLOCK_START);
        // The other way of telling the time keeps the moment.
        Duration other = Duration.ofSeconds(Math.floorMod(
                (when == When.DAILY ? time.minus(start) : time.plus(start)).toSeconds(),
                Duration.ofDays(1).toSeconds()));
        return List.of(
                lead(),
                choice(when, other, clauses.likelyNode()),
                Clauses.time(time, when == When.DAILY, typed -> changed.accept(at(when, typed))));
    }

    private static Trigger at(When when, Duration time) {
        return when == When.DAILY ? new Trigger.AtClockTime(time) : new Trigger.AtTime(time);
    }

    private List<Part> limit(Limit limit) {
        When when = limit.when();
        boolean flow = when == When.IF_FLOW;
        Dimension dimension = dimension(when, limit.name());
        Consumer<Limit> set = other -> changed.accept(other.trigger());
        return List.of(
                lead(),
                choice(when, Duration.ZERO, flow ? clauses.likelyNode() : limit.name()),
                clauses.name(
                        flow ? Table.LINKS : Table.NODES,
                        limit.name(),
                        name -> set.accept(new Limit(
                                when,
                                name,
                                limit.side(),
                                clauses.carried(limit.value(), dimension, dimension(when, name))))),
                Part.Choice.of(
                        "side",
                        List.of(Trigger.Side.values()),
                        limit.side(),
                        side -> set.accept(new Limit(when, limit.name(), side, limit.value()))),
                clauses.amount(
                        limit.value(),
                        dimension,
                        value -> set.accept(new Limit(when, limit.name(), limit.side(), value))));
    }

    private Dimension dimension(When when, String name) {
        return switch (when) {
            case IF_FLOW -> Dimension.FLOW;
            case IF_PRESSURE -> text.limitAt(name);
            default -> Dimension.LENGTH;
        };
    }

    private static Part lead() {
        return new Part.Word(Messages.get("controls.when"));
    }

    private Part choice(When present, Duration time, String node) {
        return Part.Choice.of(
                "when",
                List.of(When.values()),
                present,
                when -> changed.accept(
                        switch (when) {
                            case AT_TIME, DAILY -> at(when, time);
                            case IF_FLOW -> new Trigger.Flow(clauses.likelyLink(), Trigger.Side.ABOVE, 0);
                            case IF_HEAD, IF_PRESSURE -> new Limit(when, node, Trigger.Side.ABOVE, 0).trigger();
                        }));
    }
}
