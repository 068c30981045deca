package org.waterloop.study.network;

import org.jspecify.annotations.Nullable;
import org.waterloop.model.Action;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Premise;
import org.waterloop.model.Rule;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.scenario.Derived;
import org.waterloop.model.scenario.Lineage;
import org.waterloop.model.scenario.Variant;

/** Turns a model's pressure settings into heads above datum, or back, wherever they stand. */
public final class SettingDatum {
    private final Model model;

    private SettingDatum(Model model) {
        this.model = model;
    }

    /** The model that works alike with the other value of {@link Options#SETTINGS_ARE_HEADS}. */
    public static Model turn(Model model) {
        return new SettingDatum(model).turned();
    }

    private Model turned() {
        return model.withAll(
                        Table.LINKS,
                        model.links().stream()
                                .map(link -> link instanceof Valve valve
                                        ? valve.withSetting(valve.setting() + shiftOf(valve.id()))
                                        : link)
                                .toList())
                .withControls(model.controls().stream()
                        .map(control ->
                                control.withAction(turn(control.action())).withTrigger(turn(control.trigger())))
                        .toList())
                .withRules(model.rules().stream().map(this::turn).toList())
                .withAll(
                        Table.SITUATIONS,
                        model.all(Table.SITUATIONS).stream()
                                .map(situation -> situation.withValues(situation.values().stream()
                                        .map(this::turn)
                                        .toList()))
                                .toList())
                .withAll(
                        Table.SCENARIOS,
                        model.all(Table.SCENARIOS).stream().map(this::turn).toList())
                .with(Options.SETTINGS_ARE_HEADS, !model.options().get(Options.SETTINGS_ARE_HEADS));
    }

    private Scenario turn(Scenario scenario) {
        return Lineage.isSound(model, scenario)
                ? scenario.withChanges(Derived.scenario("", "", turned(scenario.parent()), turned(scenario.id()))
                        .changes())
                : scenario;
    }

    private Model turned(@Nullable String scenario) {
        return SettingDatum.turn(Variant.of(model, scenario).model());
    }

    private NewValue turn(NewValue value) {
        return value.kind() == NewValue.Kind.SETTING ? value.withValue(value.value() + shiftOf(value.target())) : value;
    }

    private double shiftAt(String node) {
        double ground = model.nodes().find(node).orElse(null) instanceof Junction junction ? junction.elevation() : 0;
        return model.options().get(Options.SETTINGS_ARE_HEADS) ? -ground : ground;
    }

    private double shiftOf(String link) {
        return model.links().find(link).orElse(null) instanceof Valve valve
                        && valve.type().holdsPressure()
                ? shiftAt(valve.heldNode())
                : 0;
    }

    private Action turn(Action action) {
        return action instanceof Action.SetSetting set
                ? new Action.SetSetting(set.link(), set.setting() + shiftOf(set.link()))
                : action;
    }

    private Trigger turn(Trigger trigger) {
        return trigger instanceof Trigger.Pressure at
                ? new Trigger.Pressure(at.node(), at.side(), at.limit() + shiftAt(at.node()))
                : trigger;
    }

    private Premise turn(Premise premise) {
        return premise instanceof Premise.OfLink test && test.variable() == Premise.LinkVariable.SETTING
                ? new Premise.OfLink(test.link(), test.variable(), test.relation(), test.value() + shiftOf(test.link()))
                : premise;
    }

    private Rule turn(Rule rule) {
        return rule.withConditions(rule.conditions().stream()
                        .map(choices -> choices.stream().map(this::turn).toList())
                        .toList())
                .withActions(rule.actions().stream().map(this::turn).toList())
                .withOtherwise(rule.otherwise().stream().map(this::turn).toList());
    }
}
