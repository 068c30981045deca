package org.waterloop.formats.results;

/** The twelve arrays of each period of a binary results file, in their order. */
public enum OutColumn {
    DEMAND("demand"),
    HEAD("head"),
    PRESSURE("pressure"),
    NODE_QUALITY("node quality"),
    FLOW("flow"),
    VELOCITY("velocity"),
    /** Per 1000 length units for pipes. */
    HEAD_LOSS("head loss"),
    LINK_QUALITY("link quality"),
    STATUS("status"),
    SETTING("setting"),
    REACTION_RATE("reaction rate"),
    FRICTION_FACTOR("friction factor");

    static final float CLOSED = 2;
    static final float OPEN = 3;

    private final String label;

    OutColumn(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isOfNodes() {
        return compareTo(FLOW) < 0;
    }
}
