package org.waterloop.formats.convert;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.model.Control;
import org.waterloop.model.Model;
import org.waterloop.model.Premise;
import org.waterloop.model.Rule;
import org.waterloop.model.Trigger;

/** The conditions of controls as premises of rules, and the other way about. */
final class Conditions {
    private Conditions() {}

    /** For a control that is not on time. A rule takes a flow without its sign. */
    static Rule asRule(Control control, String name, Model model) {
        Premise premise;
        if (control.trigger() instanceof Trigger.Flow flow) {
            Premise.OfLink size = new Premise.OfLink(
                    flow.link(), Premise.LinkVariable.FLOW, relation(flow.side()), Math.abs(flow.limit()));
            premise = flow.limit() < 0 ? not(size) : size;
        } else {
            Trigger.Head head = (Trigger.Head)
                    StandIns.withLimit(control, model, node -> true).trigger();
            premise = new Premise.OfNode(head.node(), Premise.NodeVariable.HEAD, relation(head.side()), head.limit());
        }
        return new Rule(
                name,
                List.of(List.of(premise)),
                List.of(control.action()),
                List.of(),
                0,
                control.enabled(),
                control.set());
    }

    private static Premise.Relation relation(Trigger.Side side) {
        return side == Trigger.Side.ABOVE ? Premise.Relation.ABOVE : Premise.Relation.BELOW;
    }

    /** Empty for a premise that no control can test. */
    static Optional<Trigger> asTrigger(Premise premise) {
        if (premise instanceof Premise.OfLink test && test.variable() == Premise.LinkVariable.FLOW) {
            return side(test.relation()).map(side -> new Trigger.Flow(test.link(), side, test.value()));
        }
        if (!(premise instanceof Premise.OfNode test)) {
            return Optional.empty();
        }
        return side(test.relation()).flatMap(side -> switch (test.variable()) {
            case HEAD -> Optional.of(new Trigger.Head(test.node(), side, test.value()));
            case PRESSURE, LEVEL -> Optional.of(new Trigger.Pressure(test.node(), side, test.value()));
            default -> Optional.empty();
        });
    }

    private static Optional<Trigger.Side> side(Premise.Relation relation) {
        return switch (relation) {
            case ABOVE, AT_LEAST -> Optional.of(Trigger.Side.ABOVE);
            case BELOW, AT_MOST -> Optional.of(Trigger.Side.BELOW);
            case EQUAL, NOT_EQUAL -> Optional.empty();
        };
    }

    static Premise not(Premise premise) {
        if (premise instanceof Premise.OfNode test) {
            return new Premise.OfNode(test.node(), test.variable(), not(test.relation()), test.value());
        }
        if (premise instanceof Premise.OfLink test) {
            return new Premise.OfLink(test.link(), test.variable(), not(test.relation()), test.value());
        }
        if (premise instanceof Premise.OfStatus test) {
            return new Premise.OfStatus(test.link(), !test.negated(), test.status());
        }
        Premise.OfSystem test = (Premise.OfSystem) premise;
        return new Premise.OfSystem(test.variable(), not(test.relation()), test.value());
    }

    private static Premise.Relation not(Premise.Relation relation) {
        return switch (relation) {
            case EQUAL -> Premise.Relation.NOT_EQUAL;
            case NOT_EQUAL -> Premise.Relation.EQUAL;
            case BELOW -> Premise.Relation.AT_LEAST;
            case AT_LEAST -> Premise.Relation.BELOW;
            case ABOVE -> Premise.Relation.AT_MOST;
            case AT_MOST -> Premise.Relation.ABOVE;
        };
    }

    static boolean holds(Premise.Relation relation, double value, double limit) {
        return switch (relation) {
            case EQUAL -> value == limit;
            case NOT_EQUAL -> value != limit;
            case BELOW -> value < limit;
            case AT_MOST -> value <= limit;
            case ABOVE -> value > limit;
            case AT_LEAST -> value >= limit;
        };
    }

    static boolean isOnTime(Premise premise) {
        return premise instanceof Premise.OfSystem test && test.variable() != Premise.SystemVariable.DEMAND;
    }

    static Rule changed(Rule rule, UnaryOperator<Premise> change) {
        return rule.withConditions(rule.conditions().stream()
                .map(choices -> choices.stream().map(change).toList())
                .toList());
    }
}
