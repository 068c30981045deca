package org.waterloop.model;

/** One test in a {@link Rule}. */
public sealed interface Premise {
    /** How a value is compared. */
    enum Relation {
        EQUAL,
        NOT_EQUAL,
        BELOW,
        AT_MOST,
        ABOVE,
        AT_LEAST
    }

    /** What can be tested of a node. The fill and drain times of a tank are in seconds. */
    enum NodeVariable {
        DEMAND,
        HEAD,
        PRESSURE,
        LEVEL,
        FILL_TIME,
        DRAIN_TIME
    }

    /** What can be tested of a link. The flow is taken without its sign. */
    enum LinkVariable {
        FLOW,
        SETTING,
        POWER
    }

    /** What can be tested of the whole. The times are in seconds. */
    enum SystemVariable {
        DEMAND,
        TIME,
        CLOCK_TIME
    }

    /** Compares a value of a node. */
    record OfNode(String node, NodeVariable variable, Relation relation, double value) implements Premise {}

    /** Compares a value of a link. */
    record OfLink(String link, LinkVariable variable, Relation relation, double value) implements Premise {}

    /** Holds when the link has the status or, if negated, when it has another. */
    record OfStatus(String link, boolean negated, LinkStatus status) implements Premise {}

    /** Compares the time or the total demand. */
    record OfSystem(SystemVariable variable, Relation relation, double value) implements Premise {}
}
