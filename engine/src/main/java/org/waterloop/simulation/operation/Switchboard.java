package org.waterloop.simulation.operation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;

/** Which control sets and rules are on during a run, and so which controls and rules act. */
public final class Switchboard {
    private final Model model;
    private final boolean allOff;
    private final Map<String, Boolean> sets = new HashMap<>();
    private final Map<String, Boolean> rules = new HashMap<>();
    private final Map<String, Double> factors = new HashMap<>();

    Switchboard(Model model) {
        this.model = model;
        allOff = model.options().get(Options.ALL_CONTROLS_OFF);
    }

    public boolean isSetOn(String set) {
        return sets.getOrDefault(
                set,
                !allOff
                        && model.all(Table.CONTROL_SETS)
                                .find(set)
                                .map(ControlSet::active)
                                .orElse(true));
    }

    /** The rule's own switch; it acts only while its set is on too. */
    public boolean isOn(Rule rule) {
        return rules.getOrDefault(rule.id(), rule.enabled() && !(allOff && rule.set() == null));
    }

    void take(NewValue value) {
        switch (value.kind()) {
            case CONTROL_SET_ON, CONTROL_SET_OFF ->
                sets.put(value.target(), value.kind() == NewValue.Kind.CONTROL_SET_ON);
            case RULE_ON, RULE_OFF -> rules.put(value.target(), value.kind() == NewValue.Kind.RULE_ON);
            case CONTROL_SET_FACTOR -> factors.put(value.target(), value.value());
            default -> throw new IllegalArgumentException(value.kind() + " is no switch");
        }
    }

    /** Those that act, with the factors of their sets. */
    List<Control> controls() {
        return model.controls().stream()
                .filter(control -> control.enabled() && (control.set() == null ? !allOff : isSetOn(control.set())))
                .map(control -> control.withAction(scaled(control.action(), control.set())))
                .toList();
    }

    /** Those that act, with the factors of their sets. */
    List<Rule> rules() {
        return model.rules().stream()
                .filter(rule -> isOn(rule) && (rule.set() == null || isSetOn(rule.set())))
                .map(rule -> rule.withActions(scaled(rule.actions(), rule.set()))
                        .withOtherwise(scaled(rule.otherwise(), rule.set())))
                .toList();
    }

    private List<Action> scaled(List<Action> actions, @Nullable String set) {
        return actions.stream().map(action -> scaled(action, set)).toList();
    }

    private Action scaled(Action action, @Nullable String set) {
        return action instanceof Action.SetSetting given && set != null
                ? new Action.SetSetting(given.link(), given.setting() * factors.getOrDefault(set, 1.0))
                : action;
    }
}
