package org.waterloop.formats.exchange;

/** The kinds of data that an EPANET scenario file can hold, each in a section of its name. */
public enum Category {
    DEMANDS,
    DIAMETERS,
    ROUGHNESS,
    QUALITY,
    REACTIONS,
    /** With the rules. */
    CONTROLS
}
