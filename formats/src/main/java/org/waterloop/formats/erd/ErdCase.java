package org.waterloop.formats.erd;

/** A water-quality case as the index has it, with the number of its hydraulic group. */
public record ErdCase(int group, ErdOrigin origin) {}
