package org.waterloop.formats.gis.network;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waterloop.formats.gis.Feature;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.formats.text.Words;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Remarks;
import org.waterloop.model.Unit;

/** Reads the mapped properties of features. A value that cannot be right throws a {@link ProblemException}. */
record Attributes(FeatureFile file, Map<Property, Mapping> mappings) {
    private static final Set<String> OPEN =
            Set.of("open", "cv", "active", "in service", "in bedrijf", "in gebruik", "geopend");
    private static final Set<String> CLOSED = Set.of(
            "closed",
            "dicht",
            "gesloten",
            "abandoned",
            "out of service",
            "buiten bedrijf",
            "buiten gebruik",
            "vervallen");
    private static final Mapping NONE = new Mapping(-1, Unit.NONE, Double.NaN);

    static Optional<LinkStatus> statusOf(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return CLOSED.contains(word)
                ? Optional.of(LinkStatus.CLOSED)
                : Optional.of(LinkStatus.OPEN).filter(open -> word.isEmpty() || OPEN.contains(word));
    }

    Mapping mapping(Property property) {
        return mappings.getOrDefault(property, NONE);
    }

    String text(Feature feature, Property property) {
        String text = feature.text(mapping(property).column());
        return text.isEmpty() ? text : Words.oneLine(text);
    }

    /** In SI units; NaN if the feature has none. A GIS often has 0 for a diameter or length that is not known. */
    double given(Feature feature, Property property) {
        String text = text(feature, property);
        double number = file.number(feature, mapping(property).column());
        if (text.isEmpty() || (number == 0 && (property == Property.DIAMETER || property == Property.LENGTH))) {
            return Double.NaN;
        } else if (Double.isNaN(number)) {
            throw new ProblemException(
                    Problem.error("the column {0} must hold a number, not \"{1}\"", heading(property), text));
        } else if (number < 0 && property.isOfPipes()) {
            throw new ProblemException(
                    Problem.error("the column {0} must be at least 0, not {1}", heading(property), text));
        }
        return mapping(property).unit().toModel(number);
    }

    /** What the feature gives, or else the default, or else NaN. */
    double number(Feature feature, Property property) {
        double given = given(feature, property);
        return Double.isNaN(given) ? standard(property) : given;
    }

    double standard(Property property) {
        return mapping(property).unit().toModel(mapping(property).standard());
    }

    LinkStatus status(Feature feature) {
        String text = text(feature, Property.STATUS);
        return statusOf(text)
                .orElseThrow(() -> new ProblemException(Problem.error(
                        "the column {0} must say open or closed, not \"{1}\"", heading(Property.STATUS), text)));
    }

    Remarks remarks(Feature feature, Property comment, Property tag) {
        return new Remarks(text(feature, comment), text(feature, tag), "");
    }

    private String heading(Property property) {
        return file.columns().get(mapping(property).column());
    }
}
