package org.waterloop.desktop.drawing;

/** What the bar above the map can offer. */
enum ToolOption {
    NODE_PREFIX,
    LINK_PREFIX,
    DIAMETER,
    ROUGHNESS,
    VALVE_TYPE,
    FILTER
}
