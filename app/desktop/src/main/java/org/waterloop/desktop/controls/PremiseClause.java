package org.waterloop.desktop.controls;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.waterloop.formats.epanet.RuleWords;
import org.waterloop.model.Dimension;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Premise;
import org.waterloop.model.Table;

/** The part of the builder for one test of a rule. */
record PremiseClause(Clauses clauses, Consumer<Premise> changed) {
    static final Premise STARTER =
            new Premise.OfSystem(Premise.SystemVariable.CLOCK_TIME, Premise.Relation.AT_LEAST, 0);

    /** What a test is about. */
    enum Topic {
        NODE,
        LINK,
        STATUS_OF,
        SYSTEM
    }

    List<Part> of(Premise premise) {
        if (premise instanceof Premise.OfNode test) {
            return node(test.node(), test.variable(), test.relation(), test.value());
        } else if (premise instanceof Premise.OfLink test) {
            return link(test.link(), test.variable(), test.relation(), test.value());
        } else if (premise instanceof Premise.OfStatus test) {
            return status(test.link(), test.negated(), test.status());
        }
        Premise.OfSystem test = (Premise.OfSystem) premise;
        return system(test.variable(), test.relation(), test.value());
    }

    private Part subject(Topic present, String link) {
        return Part.Choice.of(
                "subject",
                List.of(Topic.values()),
                present,
                subject -> changed.accept(
                        switch (subject) {
                            case NODE ->
                                new Premise.OfNode(
                                        clauses.likelyNode(), Premise.NodeVariable.LEVEL, Premise.Relation.BELOW, 0);
                            case LINK -> new Premise.OfLink(link, Premise.LinkVariable.FLOW, Premise.Relation.ABOVE, 0);
                            case STATUS_OF -> new Premise.OfStatus(link, false, LinkStatus.OPEN);
                            case SYSTEM -> STARTER;
                        }));
    }

    private <E extends Enum<E>> Part pick(String role, E present, Function<E, Premise> premise) {
        return Part.Choice.of(
                role,
                List.of(present.getDeclaringClass().getEnumConstants()),
                present,
                chosen -> changed.accept(premise.apply(chosen)));
    }

    private List<Part> node(String node, Premise.NodeVariable variable, Premise.Relation relation, double value) {
        Dimension dimension = RuleWords.dimensionOf(variable);
        return List.of(
                subject(Topic.NODE, clauses.likelyLink()),
                clauses.name(
                        Table.NODES, node, name -> changed.accept(new Premise.OfNode(name, variable, relation, value))),
                pick(
                        "variable",
                        variable,
                        other -> new Premise.OfNode(
                                node,
                                other,
                                relation,
                                clauses.carried(value, dimension, RuleWords.dimensionOf(other)))),
                pick("relation", relation, other -> new Premise.OfNode(node, variable, other, value)),
                clauses.amount(
                        value,
                        dimension,
                        other -> changed.accept(new Premise.OfNode(node, variable, relation, other))));
    }

    private List<Part> link(String link, Premise.LinkVariable variable, Premise.Relation relation, double value) {
        Dimension dimension = dimension(variable, link);
        return List.of(
                subject(Topic.LINK, link),
                clauses.name(
                        Table.LINKS,
                        link,
                        name -> changed.accept(new Premise.OfLink(
                                name,
                                variable,
                                relation,
                                clauses.carried(value, dimension, dimension(variable, name))))),
                pick(
                        "variable",
                        variable,
                        other -> new Premise.OfLink(
                                link, other, relation, clauses.carried(value, dimension, dimension(other, link)))),
                pick("relation", relation, other -> new Premise.OfLink(link, variable, other, value)),
                clauses.amount(
                        value,
                        dimension,
                        other -> changed.accept(new Premise.OfLink(link, variable, relation, other))));
    }

    private Dimension dimension(Premise.LinkVariable variable, String link) {
        return RuleWords.dimensionOf(
                variable, clauses.model().links().find(link).orElse(null));
    }

    private List<Part> status(String link, boolean negated, LinkStatus status) {
        return List.of(
                subject(Topic.STATUS_OF, link),
                clauses.name(Table.LINKS, link, name -> changed.accept(new Premise.OfStatus(name, negated, status))),
                Part.Choice.of(
                        "relation",
                        List.of(Premise.Relation.EQUAL, Premise.Relation.NOT_EQUAL),
                        negated ? Premise.Relation.NOT_EQUAL : Premise.Relation.EQUAL,
                        relation -> changed.accept(
                                new Premise.OfStatus(link, relation == Premise.Relation.NOT_EQUAL, status))),
                pick("status", status, other -> new Premise.OfStatus(link, negated, other)));
    }

    private List<Part> system(Premise.SystemVariable variable, Premise.Relation relation, double value) {
        DoubleConsumer set = other -> changed.accept(new Premise.OfSystem(variable, relation, other));
        return List.of(
                subject(Topic.SYSTEM, clauses.likelyLink()),
                pick("variable", variable, other -> new Premise.OfSystem(other, relation, 0)),
                pick("relation", relation, other -> new Premise.OfSystem(variable, other, value)),
                variable == Premise.SystemVariable.DEMAND
                        ? clauses.amount(value, Dimension.FLOW, set)
                        : Clauses.time(
                                Duration.ofSeconds(Math.round(value)),
                                variable == Premise.SystemVariable.CLOCK_TIME,
                                time -> set.accept((double) time.toSeconds())));
    }
}
