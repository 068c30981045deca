package org.waterloop.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Premise;
import org.waterloop.model.Problem;
import org.waterloop.model.Pump;
import org.waterloop.model.Rule;
import org.waterloop.model.Trigger;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.References;

/** Whether controls and rules name elements that exist, and ask of them what they can do. */
public final class ControlChecks {
    private ControlChecks() {}

    static List<Problem> of(Model model) {
        List<Problem> problems = new ArrayList<>();
        for (int index = 0; index < model.controls().size(); index++) {
            int number = index + 1;
            objection(model.controls().get(index), model)
                    .ifPresent(objection -> problems.add(ofControl(number, objection)));
        }
        for (Rule rule : model.rules()) {
            objection(rule, model).ifPresent(objection -> problems.add(ofRule(rule, objection)));
        }
        return problems;
    }

    private static Problem ofControl(int number, Message objection) {
        return Problem.error("control {0}: {1}", number, objection);
    }

    private static Problem ofRule(Rule rule, Message objection) {
        return Problem.error("rule {0}: {1}", rule.id(), objection);
    }

    /** The indexes of the controls that have this problem. A reader gives a line instead of a number, so several may. */
    public static List<Integer> controlsWith(Problem problem, Model model) {
        return IntStream.range(0, model.controls().size())
                .filter(index -> objection(model.controls().get(index), model)
                        .filter(objection -> says(problem, objection, ofControl(index + 1, objection)))
                        .isPresent())
                .boxed()
                .toList();
    }

    /** The indexes of the rules that have this problem. */
    public static List<Integer> rulesWith(Problem problem, Model model) {
        return IntStream.range(0, model.rules().size())
                .filter(index -> objection(model.rules().get(index), model)
                        .filter(objection ->
                                says(problem, objection, ofRule(model.rules().get(index), objection)))
                        .isPresent())
                .boxed()
                .toList();
    }

    private static boolean says(Problem problem, Message objection, Problem inFull) {
        return problem.message().text().equals(objection.text())
                || problem.message().equals(inFull.message());
    }

    public static Optional<Message> objection(Control control, Model model) {
        return missing(References.in(control), model)
                .or(() -> objection(control.action(), model))
                .or(() -> noNumber(limitOf(control.trigger())));
    }

    public static Optional<Message> objection(Rule rule, Model model) {
        if (rule.conditions().isEmpty() || rule.actions().isEmpty()) {
            return Optional.of(Message.of("it needs a condition and an action"));
        }
        return missing(References.in(rule), model)
                .or(() -> rule.allActions().stream()
                        .flatMap(action -> objection(action, model).stream())
                        .findFirst())
                .or(() -> rule.conditions().stream()
                        .flatMap(List::stream)
                        .flatMap(premise -> noNumber(limitOf(premise)).stream())
                        .findFirst());
    }

    /** No comparison with NaN ever holds, so the control or rule would silently do nothing. */
    private static Optional<Message> noNumber(double limit) {
        return Double.isNaN(limit) ? Optional.of(Message.of("its limit must be a number")) : Optional.empty();
    }

    private static double limitOf(Trigger trigger) {
        if (trigger instanceof Trigger.Head head) {
            return head.limit();
        } else if (trigger instanceof Trigger.Pressure pressure) {
            return pressure.limit();
        }
        return trigger instanceof Trigger.Flow flow ? flow.limit() : 0;
    }

    private static double limitOf(Premise premise) {
        if (premise instanceof Premise.OfNode test) {
            return test.value();
        } else if (premise instanceof Premise.OfLink test) {
            return test.value();
        }
        return premise instanceof Premise.OfSystem test ? test.value() : 0;
    }

    /** Why the action cannot be taken, if it cannot. */
    public static Optional<Message> objection(Action action, Model model) {
        Element target = model.find(action.target()).orElse(null);
        if (target == null) {
            return missing(List.of(action.target()), model);
        }
        if (action instanceof Action.SetHead set && (target instanceof Junction || !Double.isFinite(set.head()))) {
            return Optional.of(
                    Message.of("{0} needs to be a fixed head or a tank, and its head a number", target.id()));
        }
        if (action instanceof Action.SetStatus set && set.status() == LinkStatus.ACTIVE && !(target instanceof Valve)) {
            return Optional.of(Message.of("{0} is no valve, so it can only be open or closed", target.id()));
        }
        if (action instanceof Action.SetSetting set) {
            if (!(target instanceof Pump || (target instanceof Valve valve && valve.type() != ValveType.GPV))) {
                return Optional.of(Message.of("{0} has no setting, so it can only be open or closed", target.id()));
            }
            if (!Double.isFinite(set.setting())
                    || (set.setting() < 0 && Units.settingOf((Link) target) != Dimension.PRESSURE)) {
                return Optional.of(Message.of("the setting of {0} must be 0 or more", target.id()));
            }
        }
        return Optional.empty();
    }

    private static Optional<Message> missing(List<ElementId> targets, Model model) {
        return targets.stream()
                .filter(target -> model.find(target).isEmpty())
                .findFirst()
                .map(target -> Message.of("{0} does not exist", target));
    }
}
