package org.waterloop.formats.aleid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Factor;
import org.waterloop.model.Growth;
import org.waterloop.model.Model;
import org.waterloop.model.Pattern;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/** Reads and writes the patterns and factors that demands and sources refer to. */
final class PatternSections {
    private static final String GROWTH = "RELATIVE GROWTH";

    private PatternSections() {}

    static void read(Draft draft) {
        readPatterns(draft, "PATTERNS", Table.PATTERNS);
        readPatterns(draft, "DAYFACTORS", Table.DAY_FACTORS);
        readPatterns(draft, "QPATTERNS", Table.QUALITY_PATTERNS);
        readFactors(draft, "LEAKAGE", Table.LEAKAGES, Dimension.SHARE);
        readFactors(draft, "CORRECTION", Table.CORRECTIONS, Dimension.NONE);
        readGrowths(draft);
    }

    private static void readPatterns(Draft draft, String section, Table<Pattern> table) {
        for (Row row : draft.rows(section)) {
            String name = Codes.declared(row, table);
            if (name != null) {
                CommonRows.addFactors(row, name, table);
            }
        }
        for (Pattern pattern : draft.names(table).elements()) {
            Row row = draft.names(table).rowOf(pattern.id());
            if (row != null && pattern.factors().isEmpty()) {
                row.notice("{0} has no factors, and so counts as 1", new ElementId(table, pattern.id()));
            }
        }
    }

    private static void readFactors(Draft draft, String section, Table<Factor> table, Dimension dimension) {
        for (Row row : draft.rows(section)) {
            String name = Codes.declared(row, table);
            if (name != null) {
                draft.names(table)
                        .declare(new Factor(name, row.number(1, table.noun(), dimension), row.remarks()), row);
                row.endsAt(2);
            }
        }
    }

    /** A row of years is followed by a row of percentages with the same number. */
    private static void readGrowths(Draft draft) {
        List<Row> rows = draft.rows(GROWTH);
        int index = 0;
        while (index < rows.size()) {
            Row years = rows.get(index++);
            String name = Codes.declared(years, Table.GROWTHS);
            if (name == null) {
                continue;
            }
            if (index < rows.size() && Codes.canonical(rows.get(index).word(0)).equalsIgnoreCase(name)) {
                readGrowth(name, years, rows.get(index++));
            } else {
                years.error("expected a row of percentages after this row of years");
                draft.names(Table.GROWTHS).lose(name);
            }
        }
    }

    private static void readGrowth(String name, Row years, Row rates) {
        rates.about(Table.GROWTHS, name);
        List<Growth.Period> periods = new ArrayList<>();
        for (int column = 1; column < years.size(); column++) {
            Integer year = years.whole(column, "year");
            if (year == null || year != 0) {
                double rate = rates.number(column, "growth percentage", Dimension.SHARE);
                periods.add(year == null ? new Growth.Period(0, Double.NaN) : new Growth.Period(year, rate));
            }
        }
        rates.endsAt(years.size());
        Growth growth = new Growth(name, periods, CommonRows.firstComment(years.remarks(), rates));
        if (years.draft().names(Table.GROWTHS).declare(growth, years)) {
            rates.claim(name);
        }
    }

    static List<Block> blocks(Model model, Units units, Draft present) {
        return List.of(
                patterns("PATTERNS", model.all(Table.PATTERNS), present),
                patterns("DAYFACTORS", model.all(Table.DAY_FACTORS), present),
                patterns("QPATTERNS", model.all(Table.QUALITY_PATTERNS), present),
                factors("LEAKAGE", model.all(Table.LEAKAGES), units.unit(Dimension.SHARE)),
                factors("CORRECTION", model.all(Table.CORRECTIONS), Unit.NONE),
                Block.ordered(GROWTH, model.all(Table.GROWTHS).stream().map(growth -> entry(growth, units))));
    }

    private static Block patterns(String section, List<Pattern> patterns, Draft present) {
        Map<String, List<Row>> rows = present.claims(section);
        return Block.ordered(
                section,
                patterns.stream()
                        .map(pattern -> Entry.declaring(
                                pattern, Codes.padded(pattern.id()), rows.getOrDefault(pattern.id(), List.of()))));
    }

    private static Block factors(String section, List<Factor> factors, Unit unit) {
        return Block.ordered(
                section,
                factors.stream()
                        .map(factor -> Entry.declaring(
                                factor,
                                Phrase.of(Codes.padded(factor.id()), Numbers.format(unit.fromModel(factor.value()))))));
    }

    private static Entry entry(Growth growth, Units units) {
        Phrase years = Phrase.of(Codes.padded(growth.id()));
        Phrase rates = years;
        for (Growth.Period period : growth.periods()) {
            years = years.and(Integer.toString(period.firstYear()));
            rates = rates.and(Numbers.format(units.fromModel(Dimension.SHARE, period.yearlyRate())));
        }
        return Entry.declaring(growth, List.of(years, rates));
    }
}
