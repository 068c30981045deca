package org.waterloop.formats.exchange;

/** What an exchanged file holds. */
public enum Parcel {
    CHANGE_SET,
    CONTROL_SET,
    DEMAND_POINTS,
    EPANET_SCENARIO
}
