package org.waterloop.model;

/** What the water quality calculation follows. In the order of EPANET's codes. */
public enum QualityKind {
    NONE,
    CHEMICAL,
    /** Hours since the water entered the network. */
    AGE,
    /** The percentage of the water that passed one node. */
    TRACE
}
