package org.waterloop.formats.demand;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.waterloop.formats.text.CsvFile;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.rework.DemandPoints;

/** A table of demand points as it was read, before they are placed in a model. */
public final class PointFile {
    private static final int MOST_TITLE_ROWS = 50;

    /** The lines around the points in a TdhNet file. */
    private static final Set<String> MARKERS = Set.of("@", "DEMAND PTS", "END_MARKER");

    private final CsvFile file;
    private final String name;
    private final Layout layout;
    private final String unit;
    private final List<CsvFile.Row> rows;

    private PointFile(CsvFile file, String name) {
        this.file = file;
        this.name = name;
        Optional<CsvFile.Row> header = file.rows().stream()
                .limit(MOST_TITLE_ROWS)
                .filter(row -> Layout.in(row).suffices())
                .findFirst();
        List<CsvFile.Row> body = header.map(file::below).orElse(file.rows()).stream()
                .filter(row -> !MARKERS.contains(row.text(0).toUpperCase(Locale.ROOT)))
                .toList();
        // Some put the units in a row of their own, under the header.
        Optional<String> below = header.filter(row -> !body.isEmpty())
                .map(row -> body.get(0).text(Layout.in(row).demand()).replaceAll("^[(\\[]|[)\\]]$", ""))
                .filter(text -> DemandUnits.named(text).isPresent());
        rows = body.subList(below.isPresent() ? 1 : 0, body.size());
        if (rows.isEmpty()) {
            throw new ProblemException(
                    Problem.error("the file holds no demand points").at(file.place()));
        }
        layout = header.map(Layout::in).orElseGet(() -> guess(rows.get(0)));
        unit = below.orElse(layout.unit());
    }

    /** Throws a {@link ProblemException} if the file cannot be read, or its columns cannot be told. */
    public static PointFile read(Path path) {
        return new PointFile(CsvFile.read(path), Disk.nameOf(path));
    }

    private static Layout guess(CsvFile.Row first) {
        int width = filled(first);
        if (width < 2 || width > 3 || Double.isNaN(first.number(width - 1))) {
            throw new ProblemException(first.error(
                    "expected a header with the columns demand and node, or demand, x and y, not {0}",
                    String.join(", ", first.cells())));
        }
        return Layout.withoutHeader(width);
    }

    /** The number of cells up to the last that holds something. */
    static int filled(CsvFile.Row row) {
        int width = row.cells().size();
        while (width > 0 && row.text(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public String name() {
        return name;
    }

    public boolean hasCoordinates() {
        return layout.hasCoordinates();
    }

    public boolean hasNodes() {
        return layout.node() >= 0;
    }

    /** What a TdhNet file asks for the old demands. Others ask for nothing, and so keep them. */
    public DemandPoints.Old asked() {
        for (CsvFile.Row row : file.rows()) {
            if (row.text(0).equals("@") && row.text(1).equalsIgnoreCase("Reset_Demands")) {
                return DemandPoints.Old.RESET;
            } else if (row.text(0).equals("@") && row.text(1).equalsIgnoreCase("Archive_Demands")) {
                return DemandPoints.Old.ARCHIVE;
            }
        }
        return DemandPoints.Old.KEEP;
    }

    /** The group for rows that name none: the name of the file, unless it has a column for groups. */
    public String usualGroup() {
        return layout.group() >= 0 ? "" : Endings.without(name);
    }

    /** The unit in the heading of the demand, or else the model's. Refuses a heading with a unit that is unknown. */
    Unit unitIn(Model model) {
        if (unit.isEmpty()) {
            return Units.of(model.options()).unit(Dimension.FLOW);
        }
        return DemandUnits.named(unit)
                .orElseThrow(() -> new ProblemException(
                        Problem.error("the demands are in {0}, which is no known unit; choose the unit", unit)
                                .at(file.place())));
    }

    CsvFile table() {
        return file;
    }

    Layout layout() {
        return layout;
    }

    List<CsvFile.Row> rows() {
        return rows;
    }
}
