package org.waterloop.formats.demand;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.CsvFile;
import org.waterloop.model.Demand;
import org.waterloop.model.Table;

/**
 * Which column of a file holds what; -1 for one that it lacks.
 *
 * @param unit as the heading of the demand gives it; may be empty
 * @param factors the column of each of {@link #FACTORS}
 * @param width the most cells that a row may have
 */
record Layout(int node, int x, int y, int group, int demand, String unit, List<Integer> factors, int width) {
    static final List<FactorColumn> FACTORS = List.of(
            new FactorColumn("pattern", "patroon", Table.PATTERNS, Demand::pattern, Demand::withPattern),
            new FactorColumn(
                    "day_pattern", "dagpatroon", Table.DAY_FACTORS, Demand::dayFactors, Demand::withDayFactors),
            new FactorColumn("leakage", "lekverlies", Table.LEAKAGES, Demand::leakage, Demand::withLeakage),
            new FactorColumn("correction", "correctie", Table.CORRECTIONS, Demand::correction, Demand::withCorrection),
            new FactorColumn("growth", "groei", Table.GROWTHS, Demand::growth, Demand::withGrowth));

    private static final java.util.regex.Pattern WITH_UNIT = java.util.regex.Pattern.compile(
            "(.+?)\\s*[(\\[](.*)[)\\]]|(.+?)[\\s_]+(?:in )?(\\S+/\\S+|(?i:[cl][fpm][smhd]|gpm|mgd|mld))");

    /** A column that names one of the factors of a demand. */
    record FactorColumn(
            String heading,
            String dutch,
            Table<?> table,
            Function<Demand, @Nullable String> reader,
            BiFunction<Demand, String, Demand> writer) {}

    /** Junction, group and demand, as TdhNet has them, or just junction and demand. */
    static Layout withoutHeader(int width) {
        return new Layout(
                0, -1, -1, width == 3 ? 1 : -1, width - 1, "", Collections.nCopies(FACTORS.size(), -1), width);
    }

    static Layout in(CsvFile.Row row) {
        CsvFile.Row header = new CsvFile.Row(
                row.place(),
                row.cells().stream().map(cell -> split(cell).get(0)).toList());
        int demand = header.column(
                "demand",
                "base demand",
                "average demand",
                "verbruik",
                "gemiddeld verbruik",
                "consumption",
                "flow",
                "debiet");
        return new Layout(
                header.column("node", "node id", "junction", "junction id", "knoop", "knoop id", "knooppunt"),
                header.column("x", "x coord", "x coordinate", "x coordinaat", "easting"),
                header.column("y", "y coord", "y coordinate", "y coordinaat", "northing"),
                header.column("group", "group id", "group name", "groep", "category", "categorie"),
                demand,
                split(row.text(demand)).get(1),
                FACTORS.stream()
                        .map(factor -> header.column(factor.heading(), factor.dutch()))
                        .toList(),
                row.cells().size());
    }

    /** A heading as its name and its unit. */
    private static List<String> split(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        if (!parts.matches()) {
            return List.of(heading, "");
        }
        int name = parts.group(1) == null ? 3 : 1;
        return List.of(parts.group(name), parts.group(name + 1).strip());
    }

    boolean hasCoordinates() {
        return x >= 0 && y >= 0;
    }

    boolean suffices() {
        return demand >= 0 && (node >= 0 || hasCoordinates());
    }
}
