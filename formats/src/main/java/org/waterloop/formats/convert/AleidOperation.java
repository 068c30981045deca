package org.waterloop.formats.convert;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Premise;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.simulation.operation.Timing;

/** Says in ALEID's controls what EPANET says in patterns, statuses, clock times and rules. */
final class AleidOperation {
    private AleidOperation() {}

    static void apply(Workbench bench, Timeline timeline) {
        Timing timing = Timing.of(bench.model());
        List<Control> controls = new ArrayList<>();
        for (Control control : bench.model().controls()) {
            if (control.enabled() && control.trigger() instanceof Trigger.AtClockTime) {
                bench.notes()
                        .notice("{0}: a clock time becomes a time control for each day of the run", Notes.of(control));
                Timeline.firings(control.trigger(), timing)
                        .forEach(time -> controls.add(
                                Workbench.at(time, control.action()).withComment(control.comment())));
            } else {
                controls.add(control);
            }
        }
        bench.set(bench.model().withControls(controls));
        rules(bench, timing);
        patterns(bench, timeline);
        statuses(bench);
        Model model = bench.model();
        bench.set(model.withControls(model.controls().stream()
                .map(control -> StandIns.withLimit(control, model, node -> !(node instanceof Junction)))
                .toList()));
    }

    private static void patterns(Workbench bench, Timeline timeline) {
        List<Control> controls = new ArrayList<>();
        bench.change(Table.LINKS, Pump.class, pump -> {
            if (pump.speedPattern() != null) {
                bench.notes()
                        .notice(
                                "{0}: its pattern becomes time controls for the length of the run",
                                ElementId.link(pump.id()));
            }
            return PlainControls.withoutPattern(pump, timeline, Long.MAX_VALUE, controls);
        });
        bench.change(Table.NODES, Reservoir.class, reservoir -> {
            if (reservoir.headPattern() == null) {
                return reservoir;
            }
            ElementId id = ElementId.node(reservoir.id());
            bench.notes().notice("{0}: its pattern becomes time controls for the length of the run", id);
            NavigableMap<Long, Double> factors =
                    timeline.changes(timeline.pattern(Table.PATTERNS, reservoir.headPattern()), Long.MAX_VALUE);
            NavigableMap<Long, Double> heads = new TreeMap<>(Map.of(0L, reservoir.head()));
            List<Control> others = new ArrayList<>();
            for (Control control : bench.model().controls()) {
                if (control.enabled()
                        && control.action() instanceof Action.SetHead set
                        && set.target().equals(id)
                        && control.trigger() instanceof Trigger.AtTime at) {
                    heads.put(at.time().toSeconds(), set.head());
                } else {
                    others.add(control);
                }
            }
            bench.set(bench.model().withControls(others));
            Stream.concat(factors.keySet().stream(), heads.keySet().stream())
                    .distinct()
                    .sorted()
                    .forEach(time -> controls.add(Workbench.at(
                            time,
                            new Action.SetHead(
                                    id.name(),
                                    heads.floorEntry(time).getValue()
                                            * factors.floorEntry(time).getValue()))));
            return reservoir.withHeadPattern(null);
        });
        bench.addFirst(controls);
    }

    /** ALEID starts with every pump at full speed and every valve regulating. */
    private static void statuses(Workbench bench) {
        List<Control> controls = new ArrayList<>();
        Set<ElementId> setAtOnce = bench.model().controls().stream()
                .filter(control -> control.enabled() && control.trigger().equals(new Trigger.AtTime(Duration.ZERO)))
                .map(control -> control.action().target())
                .collect(Collectors.toSet());
        bench.change(Table.LINKS, Link.class, link -> {
            boolean overruled = setAtOnce.contains(ElementId.link(link.id()));
            Link usual = link.withStatus(link instanceof Valve ? LinkStatus.ACTIVE : LinkStatus.OPEN);
            if (!overruled && link instanceof Pump pump && pump.speed() != 1 && link.status() != LinkStatus.CLOSED) {
                controls.add(Workbench.at(0, new Action.SetSetting(link.id(), pump.speed())));
            } else if (!overruled && link instanceof Valve && link.status() == LinkStatus.OPEN) {
                controls.add(Workbench.at(0, new Action.SetStatus(link.id(), LinkStatus.OPEN)));
            }
            Link started = !overruled && link.status() == LinkStatus.CLOSED ? link : usual;
            return started instanceof Pump pump ? pump.withSpeed(1) : started;
        });
        bench.addFirst(controls);
    }

    /** Of two controls the later one wins, so the rules go from the weakest to the strongest. */
    private static void rules(Workbench bench, Timing timing) {
        List<Rule> ordered = new ArrayList<>(bench.model().rules());
        Collections.reverse(ordered);
        ordered.sort(Comparator.comparingDouble(Rule::priority));
        List<Control> controls = new ArrayList<>(bench.model().controls());
        List<Rule> left = new ArrayList<>(bench.model().rules());
        for (Rule rule : ordered) {
            boolean onTime = rule.conditions().stream().flatMap(List::stream).allMatch(Conditions::isOnTime);
            List<Control> standIns = !rule.enabled() ? List.of() : onTime ? onTime(rule, timing) : onState(rule);
            if (!standIns.isEmpty()) {
                bench.notes()
                        .warning("{0}: becomes controls, which may act at a slightly different moment", Notes.of(rule));
                controls.addAll(standIns);
                left.remove(rule);
            }
        }
        bench.set(bench.model().withControls(controls).withRules(left));
    }

    /** Nothing, unless any one of the rule's premises is enough for it. */
    private static List<Control> onState(Rule rule) {
        List<Premise> choices = rule.conditions().get(0);
        if (rule.conditions().size() > 1
                || (choices.size() > 1 && !rule.otherwise().isEmpty())
                || choices.stream()
                        .anyMatch(premise -> Conditions.asTrigger(premise).isEmpty())) {
            return List.of();
        }
        List<Control> controls = new ArrayList<>();
        for (Premise premise : choices) {
            rule.otherwise()
                    .forEach(action -> controls.add(Control.of(
                            action,
                            Conditions.asTrigger(Conditions.not(premise)).orElseThrow())));
            rule.actions()
                    .forEach(action -> controls.add(
                            Control.of(action, Conditions.asTrigger(premise).orElseThrow())));
        }
        return controls;
    }

    private static List<Control> onTime(Rule rule, Timing timing) {
        NavigableSet<Long> moments = new TreeSet<>(Set.of(0L));
        rule.conditions().stream()
                .flatMap(List::stream)
                .map(Premise.OfSystem.class::cast)
                .forEach(test -> {
                    Duration time = Duration.ofSeconds(Math.round(test.value()));
                    Stream<Trigger> triggers = test.variable() == Premise.SystemVariable.TIME
                            ? Stream.of(new Trigger.AtTime(time))
                            : Stream.of(new Trigger.AtClockTime(time), new Trigger.AtClockTime(Duration.ZERO));
                    triggers.flatMapToLong(trigger -> Timeline.firings(trigger, timing))
                            .forEach(moments::add);
                });
        List<Control> controls = new ArrayList<>();
        List<Action> last = List.of();
        for (long moment : moments) {
            // What holds only at the moment itself acts then, and what holds after it a rule step later.
            for (long time : List.of(moment, moment + timing.ruleStep())) {
                List<Action> actions = holds(rule, time, timing) ? rule.actions() : rule.otherwise();
                if (!actions.equals(last)) {
                    actions.forEach(action -> controls.add(Workbench.at(time, action)));
                }
                last = actions;
            }
        }
        return controls;
    }

    private static boolean holds(Rule rule, long time, Timing timing) {
        return rule.conditions().stream()
                .allMatch(choices -> choices.stream()
                        .map(Premise.OfSystem.class::cast)
                        .anyMatch(test -> Conditions.holds(
                                test.relation(),
                                (double)
                                        (test.variable() == Premise.SystemVariable.TIME
                                                ? time
                                                : timing.timeOfDay(time)),
                                (double) Math.round(test.value()))));
    }
}
