package org.waterloop.formats.gis;

import java.util.List;

/** What English and Dutch tables call the two ends of a pipe. */
public final class Headings {
    public static final List<String> FROM = List.of(
            "from",
            "from_node",
            "node1",
            "start_node",
            "node_from",
            "van",
            "van_knoop",
            "knoop_van",
            "beginknoop",
            "knoop1",
            "start",
            "begin");
    public static final List<String> TO = List.of(
            "to",
            "to_node",
            "node2",
            "end_node",
            "node_to",
            "naar",
            "naar_knoop",
            "knoop_naar",
            "eindknoop",
            "knoop2",
            "tot",
            "end",
            "eind");

    private Headings() {}
}
