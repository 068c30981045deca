package org.waterloop.formats.gis.network;

import java.util.List;
import java.util.stream.Stream;
import org.waterloop.formats.demand.DemandUnits;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Model;
import org.waterloop.model.Unit;
import org.waterloop.model.rework.Template;

/**
 * Where one property comes from.
 *
 * @param column -1 for none
 * @param unit of the column and of the default
 * @param standard for features without a value; NaN for none
 */
public record Mapping(int column, Unit unit, double standard) {
    private static final int SAMPLE = 1000;
    /** No main is three millimetres wide, and none three metres. */
    private static final double WIDEST_IN_METRES = 3;

    /** From the headings, with any unit in them, and from the values. */
    static Mapping guess(Property property, FeatureFile file, Model model) {
        List<Unit> units = property.units(model);
        Mapping found = new Mapping(-1, units.get(0), Double.NaN);
        for (String heading : property.headings()) {
            for (Unit unit : units) {
                int column = file.column(
                        spellings(unit).map(symbol -> heading + symbol).toArray(String[]::new));
                found = found.column < 0 && column >= 0 ? new Mapping(column, unit, Double.NaN) : found;
            }
            if (found.column < 0) {
                found = plain(property, heading, file, units);
            }
        }
        Template usual = Template.suiting(model);
        return switch (property) {
            case DIAMETER -> found.withStandard(found.unit.fromModel(usual.diameter()));
            case ROUGHNESS -> found.withStandard(found.unit.fromModel(usual.roughness()));
            default -> found;
        };
    }

    private static Stream<String> spellings(Unit unit) {
        String symbol = unit.symbol();
        return Stream.of(
                        symbol,
                        symbol.replace("/h", "/u"),
                        symbol.replace("/year", "/jaar"),
                        symbol.replace("/year", "/j"),
                        symbol + "NAP")
                .filter(text -> !symbol.isEmpty());
    }

    private static Mapping plain(Property property, String heading, FeatureFile file, List<Unit> units) {
        int column = file.column(heading);
        List<String> values = column < 0
                ? List.of()
                : file.features().stream()
                        .map(feature -> feature.text(column))
                        .filter(text -> !text.isEmpty())
                        .limit(SAMPLE)
                        .toList();
        Unit unit = units.get(0);
        if (property == Property.DIAMETER
                && !values.isEmpty()
                && values.stream().noneMatch(text -> Numbers.parse(text) >= WIDEST_IN_METRES)
                && values.stream().anyMatch(text -> Numbers.parse(text) > 0)) {
            unit = Unit.METRE;
        } else if (heading.startsWith("jaar") && column >= 0) {
            unit = DemandUnits.named("m3/year").orElseThrow();
        }
        // A column named status often says who owns a pipe, or how far its design has come.
        boolean fits = property != Property.STATUS
                || values.stream().allMatch(text -> Attributes.statusOf(text).isPresent());
        return new Mapping(fits ? column : -1, unit, Double.NaN);
    }

    public Mapping withColumn(int column) {
        return new Mapping(column, unit, standard);
    }

    /** The default stays the same quantity. */
    public Mapping withUnit(Unit other) {
        return new Mapping(column, other, other.fromModel(unit.toModel(standard)));
    }

    public Mapping withStandard(double standard) {
        return new Mapping(column, unit, standard);
    }
}
