package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ElementId;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Premise;
import org.waterloop.model.Pump;
import org.waterloop.model.Rule;
import org.waterloop.model.Tank;
import org.waterloop.model.Valve;
import org.waterloop.model.check.ControlChecks;
import org.waterloop.model.check.SituationChecks;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.edit.SituationEdits;
import org.waterloop.model.field.ElementKind;

/**
 * Adapts controls, rules and situations to nodes and links that have become another kind.
 *
 * @param count of the controls, rules and situations that it changes or removes
 */
public record Refitting(Edit edit, int count) {
    /**
     * A link that was given a speed or setting is opened instead, or closed for a speed of 0: the number means nothing
     * to another kind. What has no counterpart, such as the head of a junction, goes as it does in a {@link Removal}.
     */
    public static Refitting of(Model before, Model after) {
        Fitter fitter = new Fitter(before, after);
        List<Control> controls = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        int count = 0;
        for (Control control : after.controls()) {
            Optional<Control> fitted = fitter.fit(control.action()).map(control::withAction);
            fitted.ifPresent(controls::add);
            count += fitted.equals(Optional.of(control)) ? 0 : 1;
        }
        for (Rule rule : after.rules()) {
            Optional<Rule> fitted = fitter.fit(rule);
            fitted.ifPresent(rules::add);
            count += fitted.equals(Optional.of(rule)) ? 0 : 1;
        }
        List<Edit> edits = new ArrayList<>(
                count == 0 ? List.of() : List.of(new Edit.SetControls(controls), new Edit.SetRules(rules)));
        Model adapted = after.withRules(rules);
        List<Edit> situations =
                SituationEdits.of(after, value -> Optional.of(value).filter(kept -> !isSpoilt(kept, before, adapted)));
        edits.addAll(situations);
        return new Refitting(new Edit.Batch(edits), count + situations.size());
    }

    /** A setting means nothing to another kind of valve. */
    private static boolean isSpoilt(NewValue value, Model before, Model after) {
        return SituationChecks.objectionToTarget(value, before).isEmpty()
                && (SituationChecks.objectionToTarget(value, after).isPresent()
                        || (value.kind() == NewValue.Kind.SETTING
                                && new Fitter(before, after).isRecast(ElementId.link(value.target()))));
    }

    private record Fitter(Model before, Model after) {
        Optional<Rule> fit(Rule rule) {
            Rule fitted = rule.withConditions(rule.conditions().stream()
                            .map(choices -> choices.stream().filter(this::fits).toList())
                            .toList())
                    .withActions(fit(rule.actions()))
                    .withOtherwise(fit(rule.otherwise()));
            return Optional.of(fitted).filter(rest -> rest.equals(rule) || Mending.isWhole(rest));
        }

        List<Action> fit(List<Action> actions) {
            return actions.stream().flatMap(action -> fit(action).stream()).toList();
        }

        Optional<Action> fit(Action action) {
            ElementId target = action.target();
            if (!isRecast(target)) {
                return Optional.of(action);
            }
            if (action instanceof Action.SetSetting set) {
                boolean stops = set.setting() == 0 && before.links().get(set.link()) instanceof Pump;
                return Optional.of(new Action.SetStatus(set.link(), stops ? LinkStatus.CLOSED : LinkStatus.OPEN));
            }
            if (ControlChecks.objection(action, after).isEmpty()) {
                return Optional.of(action);
            }
            return action instanceof Action.SetStatus set
                    ? Optional.of(new Action.SetStatus(set.link(), LinkStatus.OPEN))
                    : Optional.empty();
        }

        boolean fits(Premise premise) {
            if (premise instanceof Premise.OfNode test && isRecast(ElementId.node(test.node()))) {
                return switch (test.variable()) {
                    case DEMAND, HEAD, PRESSURE -> true;
                    case LEVEL, FILL_TIME, DRAIN_TIME -> after.nodes().get(test.node()) instanceof Tank;
                };
            }
            if (premise instanceof Premise.OfLink test && isRecast(ElementId.link(test.link()))) {
                return test.variable() == Premise.LinkVariable.FLOW;
            }
            return !(premise instanceof Premise.OfStatus test
                    && test.status() == LinkStatus.ACTIVE
                    && isRecast(ElementId.link(test.link()))
                    && !(after.links().get(test.link()) instanceof Valve));
        }

        boolean isRecast(ElementId id) {
            return !before.find(id).map(ElementKind::of).equals(after.find(id).map(ElementKind::of));
        }
    }
}
