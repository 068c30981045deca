package org.waterloop.study.network;

/** What stands in for the rest of the network where a part is cut out of it. */
public enum Boundaries {
    /** The water that crossed, as a demand; a fixed head only where a piece would otherwise have none. */
    FLOWS,
    /** The head that the node had, as a fixed head. */
    HEADS,
    /** Nothing: the links simply end. */
    NONE
}
