package org.waterloop.formats.convert;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Premise;
import org.waterloop.model.Rule;
import org.waterloop.model.Schedule;
import org.waterloop.model.Times;
import org.waterloop.model.rework.ControlSets;
import org.waterloop.simulation.operation.Timing;

/** When control sets and rules are on during a run, and rules that test for those times themselves. */
final class Switching {
    /** A stretch of one cycle in which a rule stays the same. */
    private record Spell(long from, long until, long cycleStart, Rule rule) {}

    private final Model model;
    private final Timeline timeline;
    private final Map<NewValue.Kind, Map<String, NavigableMap<Long, Double>>> courses =
            new EnumMap<>(NewValue.Kind.class);

    Switching(Model model, Timeline timeline) {
        this.model = model;
        this.timeline = timeline;
        for (Schedule.Entry entry : timeline.schedule().entries()) {
            for (NewValue value : entry.situation().values()) {
                NewValue state = switch (value.kind()) {
                    case CONTROL_SET_ON, RULE_ON -> value.withValue(1);
                    case CONTROL_SET_OFF -> NewValue.of(NewValue.Kind.CONTROL_SET_ON, value.target());
                    case RULE_OFF -> NewValue.of(NewValue.Kind.RULE_ON, value.target());
                    default -> value;
                };
                course(state.kind(), state.target()).put(entry.time(), state.value());
            }
        }
    }

    private NavigableMap<Long, Double> course(NewValue.Kind kind, @Nullable String name) {
        return courses.computeIfAbsent(kind, unused -> new HashMap<>())
                .computeIfAbsent(Objects.requireNonNullElse(name, ""), unused -> new TreeMap<>());
    }

    private double valueAt(NewValue.Kind kind, @Nullable String name, long time, boolean atFirst) {
        Map.Entry<Long, Double> last = course(kind, name).floorEntry(time);
        return last != null ? last.getValue() : atFirst ? 1 : 0;
    }

    private Stream<Long> switches(@Nullable String set) {
        return Stream.of(NewValue.Kind.CONTROL_SET_ON, NewValue.Kind.CONTROL_SET_FACTOR)
                .flatMap(kind -> course(kind, set).keySet().stream());
    }

    boolean isSwitched(@Nullable String set) {
        return switches(set).anyMatch(time -> time > timeline.origin());
    }

    private boolean startsOn() {
        return !model.options().get(Options.ALL_CONTROLS_OFF);
    }

    private boolean isOn(@Nullable String set, long time) {
        return valueAt(NewValue.Kind.CONTROL_SET_ON, set, time, startsOn() && ControlSets.isOn(model, set)) > 0;
    }

    private Action scaled(Action action, @Nullable String set, long time) {
        return action instanceof Action.SetSetting given
                ? new Action.SetSetting(
                        given.link(), given.setting() * valueAt(NewValue.Kind.CONTROL_SET_FACTOR, set, time, true))
                : action;
    }

    /** The control as it acts at a time, if it does. */
    Optional<Control> at(Control control, long time) {
        return Optional.of(control.withSet(null).withAction(scaled(control.action(), control.set(), time)))
                .filter(acting -> isOn(control.set(), time));
    }

    private Rule at(Rule rule, long time) {
        String set = rule.set();
        boolean own =
                valueAt(NewValue.Kind.RULE_ON, rule.id(), time, rule.enabled() && (set != null || startsOn())) > 0;
        return rule.withSet(null)
                .withEnabled(own && (set == null || isOn(set, time)))
                .withActions(rule.actions().stream()
                        .map(action -> scaled(action, set, time))
                        .toList())
                .withOtherwise(rule.otherwise().stream()
                        .map(action -> scaled(action, set, time))
                        .toList());
    }

    /** The rules that do on the written clock what this one does. */
    List<Rule> unroll(Rule rule, Notes notes) {
        List<Spell> spells = spellsOf(rule);
        if (spells.size() == 1) {
            return List.of(onWrittenClock(spells.get(0)));
        }
        notes.notice("{0}: written once for each stretch of time in which it acts", Notes.of(rule));
        List<Rule> rules = new ArrayList<>();
        for (Spell spell : spells) {
            if (spell.rule().enabled()) {
                Rule own = onWrittenClock(spell);
                rules.add(within(spell, own.withOtherwise(List.of()), rules.size()));
                // An ELSE would also act outside the spell, so each way in which the conditions fail gets a rule.
                for (List<Premise> choices : own.otherwise().isEmpty() ? List.<List<Premise>>of() : own.conditions()) {
                    Rule failing = own.withConditions(choices.stream()
                            .map(premise -> List.of(Conditions.not(premise)))
                            .toList());
                    rules.add(
                            within(spell, failing.withActions(own.otherwise()).withOtherwise(List.of()), rules.size()));
                }
            }
        }
        return rules;
    }

    private List<Spell> spellsOf(Rule rule) {
        Timing timing = timeline.timing();
        boolean onTime = rule.conditions().stream().flatMap(List::stream).anyMatch(Conditions::isOnTime);
        NavigableSet<Long> times =
                new TreeSet<>(course(NewValue.Kind.RULE_ON, rule.id()).keySet());
        switches(rule.set()).forEach(times::add);
        for (long cycle = 1; onTime && cycle < timing.cycles(); cycle++) {
            times.add(cycle * timing.cycleLength());
        }
        times.add(timeline.origin());
        List<Spell> spells = new ArrayList<>();
        for (long from : times.tailSet(timeline.origin())) {
            long until = Objects.requireNonNullElse(times.higher(from), Long.MAX_VALUE);
            spells.add(new Spell(from, until, from - timing.modelTime(from), at(rule, from)));
        }
        return spells;
    }

    private Rule onWrittenClock(Spell spell) {
        return Conditions.changed(spell.rule(), premise -> {
            if (!(premise instanceof Premise.OfSystem test) || !Conditions.isOnTime(test)) {
                return premise;
            }
            if (test.variable() == Premise.SystemVariable.CLOCK_TIME) {
                return new Premise.OfSystem(
                        test.variable(), test.relation(), (test.value() + spell.cycleStart() % Times.DAY) % Times.DAY);
            }
            double time = test.value() + spell.cycleStart() - timeline.origin();
            return time >= 0
                    ? new Premise.OfSystem(test.variable(), test.relation(), time)
                    : time(
                            Conditions.holds(test.relation(), 0, time)
                                    ? Premise.Relation.AT_LEAST
                                    : Premise.Relation.BELOW,
                            0);
        });
    }

    private Rule within(Spell spell, Rule rule, int number) {
        List<List<Premise>> conditions = new ArrayList<>();
        conditions.add(List.of(time(Premise.Relation.AT_LEAST, timeline.written(spell.from()))));
        if (spell.until() < Long.MAX_VALUE) {
            conditions.add(List.of(time(Premise.Relation.BELOW, timeline.written(spell.until()))));
        }
        conditions.addAll(rule.conditions());
        return rule.withId(rule.id() + "_" + (number + 1)).withConditions(conditions);
    }

    private static Premise time(Premise.Relation relation, long seconds) {
        return new Premise.OfSystem(Premise.SystemVariable.TIME, relation, (double) seconds);
    }
}
