package org.waterloop.formats.gis.network;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.waterloop.formats.demand.DemandUnits;
import org.waterloop.formats.gis.Headings;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/** What a column can give to a pipe or a node, with the English and Dutch headings that suggest it, the best first. */
public enum Property {
    PIPE_NAME(
            Dimension.NONE,
            "name naam pipe_id leiding_id leidingnr leidingnummer id pipe leiding code asset_id objectid fid"),
    FROM(Dimension.NONE, String.join(" ", Headings.FROM)),
    TO(Dimension.NONE, String.join(" ", Headings.TO)),
    DIAMETER(
            Dimension.DIAMETER,
            "inner_diameter internal_diameter inwendige_diameter binnendiameter binnendiam diam_inw inw_diam d_inw diameter diam dia middellijn dn size"),
    LENGTH(Dimension.LENGTH, "length lengte len"),
    ROUGHNESS(Dimension.ROUGHNESS, "roughness wandruwheid wandruwhei ruwheid k_waarde rough k"),
    MINOR_LOSS(Dimension.NONE, "minor_loss local_loss lokaal_verlies xi ksi"),
    STATUS(Dimension.NONE, "initial_status status stand toestand"),
    PIPE_TAG(Dimension.NONE, "tag material materiaal mat"),
    PIPE_COMMENT(Dimension.NONE, "comment opmerking description omschrijving omschrijvi street straat straatnaam"),
    NODE_NAME(
            Dimension.NONE, "name naam node_id knoop_id knoopnr knoopnummer id node knoop code asset_id objectid fid"),
    ELEVATION(Dimension.LENGTH, "elevation ground_level maaiveld maaiveldhoogte mv hoogte elev nap z"),
    DEMAND(Dimension.FLOW, "base_demand base_deman demand verbruik jaarverbruik jaarverbru afname"),
    FIXED_HEAD(Dimension.LENGTH, "fixed_head vaste_stijghoogte"),
    NODE_TAG(Dimension.NONE, "tag type soort"),
    NODE_COMMENT(Dimension.NONE, "comment opmerking description omschrijving omschrijvi");

    private static final Unit MILLIMETRE = new Unit("mm", 0.001);

    private final Dimension dimension;
    private final String headings;

    Property(Dimension dimension, String headings) {
        this.dimension = dimension;
        this.headings = headings;
    }

    /** As the command takes it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isOfPipes() {
        return compareTo(NODE_NAME) < 0;
    }

    /** Whether it has a number for features that give none. */
    public boolean takesDefault() {
        return this == DIAMETER || this == ROUGHNESS || this == ELEVATION || this == DEMAND;
    }

    List<String> headings() {
        return List.of(headings.split(" "));
    }

    /** The model's own comes first; a property that is no quantity has just {@link Unit#NONE}. */
    public List<Unit> units(Model model) {
        Unit own = Units.of(model.options()).unit(dimension);
        List<Unit> others = switch (own.equals(Unit.NONE) ? Dimension.NONE : dimension) {
            case DIAMETER -> List.of(MILLIMETRE, new Unit("cm", 0.01), Unit.METRE, new Unit("in", 0.0254));
            case LENGTH -> List.of(Unit.METRE, new Unit("cm", 0.01), new Unit("km", 1000), Unit.FOOT);
            case ROUGHNESS -> List.of(MILLIMETRE, Unit.METRE);
            case FLOW -> DemandUnits.all();
            default -> List.of();
        };
        return Stream.concat(Stream.of(own), others.stream()).distinct().toList();
    }
}
