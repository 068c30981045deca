package org.waterloop.formats.convert;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.model.Action;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Pump;
import org.waterloop.model.Rule;
import org.waterloop.model.Schedule;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** Turns situations, control sets and cycles into controls and rules that hold throughout one run. */
final class PlainControls {
    private record Timed(long time, Control control) {}

    private final Workbench bench;
    private final Timeline timeline;
    private final Model model;
    private final Switching switching;
    private final List<Timed> timed = new ArrayList<>();
    private final Map<String, Long> takenOver = new HashMap<>();

    private PlainControls(Workbench bench, Timeline timeline) {
        this.bench = bench;
        this.timeline = timeline;
        model = bench.model();
        switching = new Switching(model, timeline);
    }

    /** Only the first solution of a sequence can be written, since time stands still in it. */
    static void endSequence(Workbench bench) {
        if (!bench.get(Options.IN_SEQUENCE)) {
            return;
        }
        List<ChangeSituation> first = new ArrayList<>();
        for (Schedule.Entry entry : Schedule.of(bench.model()).entries()) {
            if (entry.time() == Schedule.BEFORE) {
                first.add(entry.situation().withTime(null));
            } else {
                bench.notes()
                        .warning(
                                "{0}: left out, since only the first solution of a sequence can be written",
                                new ElementId(
                                        Table.SITUATIONS, entry.situation().id()));
            }
        }
        bench.set(bench.model().withAll(Table.SITUATIONS, first));
        bench.set(Options.STOP, bench.get(Options.START));
        bench.set(Options.IN_SEQUENCE, null);
        bench.set(Options.SITUATIONS_FIRST, null);
    }

    static void apply(Workbench bench, Timeline timeline) {
        if (timeline.isUnrolled()) {
            new PlainControls(bench, timeline).unroll();
        } else {
            Model switched = StandIns.asSwitched(bench.model());
            bench.set(bench.model().withControls(switched.controls()).withRules(switched.rules()));
        }
        for (ControlSet set : bench.model().all(Table.CONTROL_SETS)) {
            bench.notes()
                    .notice(
                            "{0}: its controls and rules are written as they are switched, without the set",
                            new ElementId(Table.CONTROL_SETS, set.id()));
        }
        bench.clear(Table.CONTROL_SETS);
        bench.clear(Table.SITUATIONS);
        bench.set(Options.ALL_CONTROLS_OFF, false);
    }

    private void unroll() {
        List<Timed> own = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        model.rules().forEach(rule -> rules.addAll(switching.unroll(rule, bench.notes())));
        for (Control control : model.controls()) {
            if (!control.enabled()) {
                own.add(new Timed(Long.MAX_VALUE, control.withSet(null)));
            } else if (Timeline.isOnTime(control.trigger())) {
                Timeline.firings(control.trigger(), timeline.timing())
                        .forEach(time -> switching.at(control, time).ifPresent(acting -> own.add(timed(time, acting))));
            } else if (switching.isSwitched(control.set())) {
                bench.notes()
                        .warning(
                                "{0}: its set is switched during the run, so it becomes a rule, which acts up to one rule step later",
                                Notes.of(control));
                Rule rule = Conditions.asRule(control, "control_" + (rules.size() + 1), model);
                rules.addAll(switching.unroll(rule, bench.notes()));
            } else {
                own.add(new Timed(
                        Long.MAX_VALUE,
                        switching
                                .at(control, timeline.origin())
                                .orElse(control.withSet(null).withEnabled(false))));
            }
        }
        timeline.schedule().entries().forEach(entry -> take(entry, own));
        timed.addAll(own);
        // What happened before the start now all happens at hour 0, in its order.
        timed.sort(Comparator.comparingLong(item -> Math.min(item.time(), timeline.origin())));
        bench.set(bench.model()
                .withControls(timed.stream().map(Timed::control).toList())
                .withRules(rules));
        endSpeedPatterns();
    }

    private Timed timed(long time, Control control) {
        return new Timed(time, control.withTrigger(new Trigger.AtTime(Duration.ofSeconds(timeline.written(time)))));
    }

    private void take(Schedule.Entry entry, List<Timed> own) {
        ElementId id = new ElementId(Table.SITUATIONS, entry.situation().id());
        bench.notes().notice("{0}: written as patterns and time controls", id);
        if (entry.situation().step() != null) {
            bench.notes().warning("{0}: its own time step is left out", id);
        }
        long time = entry.time();
        for (NewValue value : entry.situation().values()) {
            String target = value.target();
            switch (value.kind()) {
                case HEAD -> act(time, new Action.SetHead(target, value.value()), id);
                case SPEED, SETTING -> act(time, new Action.SetSetting(target, value.value()), id);
                case CLOSE -> act(time, new Action.SetStatus(target, LinkStatus.CLOSED), id);
                case OPEN -> act(time, opening(target, false, past(target, time, own)), id);
                case TOGGLE -> act(time, toggling(target, past(target, time, own)), id);
                case LENGTH, DIAMETER, ROUGHNESS, MINOR_LOSS, POWER, QUALITY -> alter(value, time);
                default -> {
                    // The others go into patterns, or switch controls.
                }
            }
        }
    }

    private void act(long time, Action action, ElementId situation) {
        takenOver.putIfAbsent(
                action instanceof Action.SetHead ? "" : action.target().name(), time);
        timed.add(timed(time, Workbench.at(0, action).withComment(situation.name())));
    }

    /** What time controls and situations have told a link so far, in order. */
    private List<Action> past(String link, long time, List<Timed> own) {
        return Stream.concat(timed.stream(), own.stream().filter(item -> item.time() < time))
                .sorted(Comparator.comparingLong(Timed::time))
                .map(item -> item.control().action())
                .filter(action -> action.target().equals(ElementId.link(link)))
                .toList();
    }

    /** A situation leaves a pump its speed, where a control that opens it would set that to 1. */
    private Action opening(String name, boolean regulating, List<Action> past) {
        Link link = model.links().get(name);
        double setting = link instanceof Pump pump ? pump.speed() : link instanceof Valve valve ? valve.setting() : 0;
        double first = setting;
        for (Action action : past) {
            setting = action instanceof Action.SetSetting set ? set.setting() : setting;
        }
        if (link instanceof Pump) {
            return new Action.SetSetting(name, setting > 0 ? setting : first > 0 ? first : 1);
        }
        return regulating
                        && link instanceof Valve valve
                        && valve.status() != LinkStatus.OPEN
                        && valve.type() != ValveType.GPV
                ? new Action.SetSetting(name, setting)
                : new Action.SetStatus(name, LinkStatus.OPEN);
    }

    private Action toggling(String name, List<Action> past) {
        Link link = model.links().get(name);
        boolean closed = link.status() == LinkStatus.CLOSED;
        for (Action action : past) {
            closed = action instanceof Action.SetSetting set
                    ? link instanceof Pump && set.setting() == 0
                    : action.equals(new Action.SetStatus(name, LinkStatus.CLOSED));
        }
        Stream<Action> unforeseen = Stream.concat(
                model.controls().stream()
                        .filter(control -> !Timeline.isOnTime(control.trigger()))
                        .map(Control::action),
                model.rules().stream().flatMap(rule -> rule.allActions().stream()));
        if (unforeseen.anyMatch(action -> action.target().equals(ElementId.link(name)))) {
            bench.notes()
                    .warning(
                            "{0}: a situation toggles it as if only time controls had acted on it",
                            ElementId.link(name));
        }
        return closed ? opening(name, true, past) : new Action.SetStatus(name, LinkStatus.CLOSED);
    }

    private void alter(NewValue value, long time) {
        boolean quality = value.kind() == NewValue.Kind.QUALITY;
        Model now = bench.model();
        if (time > timeline.timing().start()) {
            bench.notes()
                    .warning(
                            "{0}: a change of size, roughness, power or water quality during the run is left out",
                            quality ? ElementId.node(value.target()) : ElementId.link(value.target()));
        } else if (quality) {
            bench.set(now.with(now.nodes().get(value.target()).withInitialQuality(value.value())));
        } else {
            bench.set(now.with(value.alter(now.links().get(value.target()))));
        }
    }

    /** A pattern would keep its hold on a pump that a situation has taken over. */
    private void endSpeedPatterns() {
        List<Control> speeds = new ArrayList<>();
        bench.change(Table.LINKS, Pump.class, pump -> {
            Long until = takenOver.get(pump.id());
            return until == null ? pump : withoutPattern(pump, timeline, until, speeds);
        });
        bench.addFirst(speeds);
    }

    /** Adds the time controls that do what the pump's pattern does up to a given time. */
    static Pump withoutPattern(Pump pump, Timeline timeline, long until, List<Control> controls) {
        if (pump.speedPattern() != null) {
            timeline.changes(timeline.pattern(Table.PATTERNS, pump.speedPattern()), until)
                    .forEach(
                            (time, speed) -> controls.add(Workbench.at(time, new Action.SetSetting(pump.id(), speed))));
        }
        return pump.withSpeedPattern(null);
    }
}
