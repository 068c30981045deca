package org.waterloop.formats.epanet;

import java.util.List;
import org.waterloop.formats.sections.FieldLine;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.Vocabulary;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Mixing;
import org.waterloop.model.Node;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.NodeFields;

/** The sections and keywords of an .inp file. */
final class InpWords {
    /** Nodes come before links, and both before all that names them, as EPANET needs. */
    static final Vocabulary SECTIONS = Vocabulary.of(
            "TITLE",
            "JUNCTIONS/JUNCTION",
            "RESERVOIRS/RESERVOIR",
            "TANKS/TANK",
            "PIPES/PIPE",
            "PUMPS/PUMP",
            "VALVES/VALVE",
            "TAGS",
            "DEMANDS/DEMAND",
            "STATUS",
            "ROUGHNESS",
            "PATTERNS/PATTERN",
            "CURVES/CURVE",
            "CONTROLS/CONTROL",
            "RULES/RULE",
            "ENERGY",
            "EMITTERS/EMITTER",
            "LEAKAGE",
            "QUALITY",
            "SOURCES/SOURCE",
            "REACTIONS/REACTION",
            "MIXING",
            "TIMES",
            "REPORT",
            "OPTIONS",
            "COORDINATES/COORDS",
            "VERTICES",
            "LABELS",
            "BACKDROP");

    static final Keywords<ValveType> VALVE_TYPES = Keywords.ofNames(ValveType.values());

    static final Keywords<LinkStatus> STATUSES = Keywords.ofNames(LinkStatus.values());

    static final Keywords<Source.Kind> SOURCE_KINDS = Keywords.of("CONCEN", Source.Kind.CONCENTRATION)
            .and("CONCENtration", Source.Kind.CONCENTRATION)
            .and("MASS", Source.Kind.MASS)
            .and("SETPOINT", Source.Kind.SETPOINT)
            .and("FLOWPACED", Source.Kind.FLOW_PACED);

    static final Keywords<Mixing.Kind> MIXING_KINDS = Keywords.of("MIXED", Mixing.Kind.COMPLETE)
            .and("2COMP", Mixing.Kind.TWO_COMPARTMENTS)
            .and("FIFO", Mixing.Kind.FIRST_IN_FIRST_OUT)
            .and("LIFO", Mixing.Kind.LAST_IN_FIRST_OUT);

    static final FieldLine<Node> EMITTER = new FieldLine<>("EMITTERS", List.of(), Table.NODES, NodeFields.EMITTER);

    /** In the place of a curve or a pattern. */
    static final String NOTHING = "*";

    private InpWords() {}
}
