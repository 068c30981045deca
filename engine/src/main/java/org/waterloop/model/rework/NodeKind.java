package org.waterloop.model.rework;

/** The nodes that can be drawn. */
public enum NodeKind {
    JUNCTION,
    FIXED_HEAD,
    TANK
}
