package org.waterloop.study.network;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Premise;
import org.waterloop.model.Problem;
import org.waterloop.model.Pump;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.field.References;

/**
 * The controls and rules of a part. A link that was steered by something that the part lacks is replayed: controls on time
 * make it do what it did in the whole network.
 */
final class Steering {
    private final Part part;
    private final Set<String> fixed;
    private final @Nullable Watch watch;
    private final Set<String> replayed = new LinkedHashSet<>();

    /** @param fixed the nodes that have become fixed heads */
    Steering(Part part, Set<String> fixed, @Nullable Watch watch) {
        this.part = part;
        this.fixed = fixed;
        this.watch = watch;
        if (watch == null) {
            return;
        }
        for (Link link : part.linkList()) {
            boolean atTank = fixed.contains(link.from()) || fixed.contains(link.to());
            if (atTank
                    && watch.statesOf(link.id()).contains(LinkState.BLOCKED_BY_TANK)
                    && !(link instanceof Pipe pipe && pipe.checkValve())) {
                replayed.add(link.id());
            }
        }
        part.whole().controls().stream()
                .filter(control -> control.enabled() && !canWatch(control))
                .forEach(control -> replay(control.action()));
        int before;
        do {
            before = replayed.size();
            part.whole().rules().stream()
                    .filter(rule -> rule.enabled() && rest(rule).isEmpty())
                    .flatMap(rule -> rule.allActions().stream())
                    .forEach(this::replay);
        } while (replayed.size() > before);
    }

    private void replay(Action action) {
        if (action.target().table().equals(Table.LINKS) && part.has(action.target())) {
            replayed.add(action.target().name());
        }
    }

    /** Whether the element is in the part, and is what it was. */
    private boolean isIntact(ElementId id) {
        return part.has(id) && !(id.table().equals(Table.NODES) && fixed.contains(id.name()));
    }

    /** Whether controls, rules and situations may still act on it. */
    boolean canSteer(ElementId id) {
        return isIntact(id) && !(id.table().equals(Table.LINKS) && replayed.contains(id.name()));
    }

    private boolean canWatch(Control control) {
        return References.in(control).stream().allMatch(this::isIntact);
    }

    private boolean canTest(Premise premise) {
        boolean otherDemand =
                (premise instanceof Premise.OfSystem system && system.variable() == Premise.SystemVariable.DEMAND)
                        || (premise instanceof Premise.OfNode node
                                && node.variable() == Premise.NodeVariable.DEMAND
                                && part.edge().contains(node.node()));
        return !otherDemand && References.in(premise).stream().allMatch(this::isIntact);
    }

    private Optional<Rule> rest(Rule rule) {
        Rule rest = rule.withActions(rule.actions().stream()
                        .filter(action -> canSteer(action.target()))
                        .toList())
                .withOtherwise(rule.otherwise().stream()
                        .filter(action -> canSteer(action.target()))
                        .toList());
        return Optional.of(rest)
                .filter(kept -> !kept.actions().isEmpty()
                        && kept.conditions().stream().flatMap(List::stream).allMatch(this::canTest));
    }

    /** What only acts on the rest of the network goes without a word. */
    Model applyTo(Model cut, List<Problem> notes) {
        List<Control> controls = new ArrayList<>();
        for (Control control : part.whole().controls()) {
            ElementId target = control.action().target();
            if (canWatch(control) && canSteer(target)) {
                controls.add(control);
            } else if (part.has(target)) {
                notes.add(Problem.warning(
                                "a control of {0} is left out, since it depends on the rest of the network", target)
                        .about(target));
            }
        }
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : part.whole().rules()) {
            Optional<Rule> rest = rest(rule);
            rest.ifPresent(rules::add);
            if (rest.isEmpty() && rule.allActions().stream().anyMatch(action -> part.has(action.target()))) {
                notes.add(Problem.warning(
                        "rule {0} is left out, since it depends on the rest of the network", rule.id()));
            } else if (rest.isPresent() && !rest.get().equals(rule)) {
                notes.add(Problem.notice("rule {0} loses some of its actions", rule.id()));
            }
        }
        Model model = cut;
        for (String link : replayed) {
            controls.addAll(Objects.requireNonNull(watch).switchesOf(link));
            notes.add(Problem.notice(
                            "{0} is switched at the times at which it was in the whole network", ElementId.link(link))
                    .about(ElementId.link(link)));
            if (model.links().get(link) instanceof Pump pump) {
                model = model.with(pump.withSpeedPattern(null));
            }
        }
        return model.withControls(controls).withRules(rules);
    }
}
