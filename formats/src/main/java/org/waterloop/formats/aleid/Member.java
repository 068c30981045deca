package org.waterloop.formats.aleid;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.waterloop.formats.sections.Vocabulary;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Table;

/** A kind of file that a .PRO names, with its row there and the sections that belong in it. */
record Member(String ending, int row, List<String> sections, List<Table<?>> tables) {
    static final Member BASIC = new Member(
            "BAS",
            2,
            List.of("TITLE", "CONSUMPTION", "TANKS", "PIPES", "PUMPS", "HYDRANTS", "VALVES"),
            List.of(Table.NODES, Table.LINKS));
    static final Member COORDINATES = new Member("XY", 7, List.of("COORDINATES"), List.of());

    static final List<Member> ALL = List.of(
            BASIC,
            new Member(
                    "PAT",
                    3,
                    List.of("TIMES", "PATTERNS", "DAYFACTORS", "LEAKAGE", "CORRECTION", "RELATIVE GROWTH"),
                    List.of(Table.PATTERNS, Table.DAY_FACTORS, Table.LEAKAGES, Table.CORRECTIONS, Table.GROWTHS)),
            new Member("STF", 4, List.of("CONTROLS", "PRESS.DEPENDENCE", "OPTIONS"), List.of()),
            new Member(
                    "WQI",
                    5,
                    List.of("QOPTIONS", "QUALITY", "REACTIONS", "SOURCES", "QPATTERNS"),
                    List.of(Table.QUALITY_PATTERNS)),
            COORDINATES,
            new Member(
                    "PHF",
                    8,
                    List.of("PUMP CURVES", "HYDRANT CURVES", "TDATA"),
                    List.of(Table.PUMP_CURVES, Table.HYDRANT_CURVES, Table.VOLUME_CURVES)),
            new Member("CON", 9, List.of("LINE"), List.of()));

    /** The file with the sections of no member. Every project in a folder uses the same one. */
    static final String RUN_SETTINGS = "ALCALC.INI";

    static final Vocabulary SECTIONS = Vocabulary.of(
            "TITLE/TITLES",
            "CONSUMPTION",
            "TANKS",
            "PIPES",
            "PUMPS",
            "HYDRANTS/HYDRANT",
            "VALVES",
            "TIMES",
            "PATTERNS",
            "DAYFACTORS",
            "LEAKAGE",
            "CORRECTION/CORECTION",
            "RELATIVE GROWTH",
            "CONTROLS",
            "PRESS.DEPENDENCE/PRESS.DEP/PRESSURE DEPENDENCE",
            "OPTIONS",
            "QOPTIONS",
            "QUALITY",
            "REACTIONS",
            "SOURCES",
            "QPATTERNS",
            "COORDINATES",
            "PUMP CURVES",
            "HYDRANT CURVES",
            "TDATA",
            "LINE",
            "GENERAL",
            "REPORT",
            "QTIMES",
            "SOLUTION");

    static Optional<Member> holding(String section) {
        return ALL.stream().filter(member -> member.sections.contains(section)).findFirst();
    }

    boolean isRequired() {
        return equals(BASIC) || equals(COORDINATES);
    }

    boolean isEndingOf(Path file) {
        return Endings.has(file, "." + ending);
    }

    /** A file with one section can do without its header. */
    String sectionWithoutHeader() {
        return sections.size() == 1 ? sections.get(0) : "";
    }
}
