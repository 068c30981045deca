package org.waterloop.formats.demand;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/** Writes the demands of a model, and the report of an import. */
public final class PointsCsv {
    private PointsCsv() {}

    /** Every demand, also those in no group or in one that is off, in a form that can be imported again. */
    public static void write(Model model, Writer out) throws IOException {
        Unit unit = Units.of(model.options()).unit(Dimension.FLOW);
        CsvWriter csv = new CsvWriter(out);
        csv.text("node").text("x").text("y").text("group").text(heading(unit));
        csv.row(Layout.FACTORS.stream().map(Layout.FactorColumn::heading).toList());
        for (Junction junction : Groups.of(model).junctions().toList()) {
            Point position = junction.position();
            for (Demand demand : junction.demands()) {
                csv.text(junction.id());
                if (position == null) {
                    csv.text("").text("");
                } else {
                    csv.number(inFull(position.x())).number(inFull(position.y()));
                }
                csv.text(demand.group()).number(inFull(unit.fromModel(demand.average())));
                csv.row(Layout.FACTORS.stream()
                        .map(factor ->
                                Objects.requireNonNullElse(factor.reader().apply(demand), ""))
                        .toList());
            }
        }
    }

    /** One like 1.125 gets a fourth decimal, so that no reader takes its point for a mark of thousands. */
    private static BigDecimal inFull(double value) {
        BigDecimal number = new BigDecimal(Numbers.format(value));
        return number.scale() == 3 && Math.abs(value) >= 1 ? number.setScale(4) : number;
    }

    private static String heading(Unit unit) {
        return "demand (" + unit.symbol().replace('³', '3') + ")";
    }

    /** For each line of the file, where it went or why it was refused. */
    public static void writeReport(Allocation allocation, Function<Message, String> wording, Writer out)
            throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("line", "node", "group", heading(allocation.unit()), "distance", "refused"));
        for (Placement row : allocation.rows()) {
            csv.whole(row.place().line());
            if (row instanceof Placement.Placed placed) {
                csv.text(placed.junction())
                        .text(placed.demand().group())
                        .number(allocation.unit().fromModel(placed.demand().average()))
                        .number(placed.distance())
                        .row(List.of(""));
            } else {
                csv.row(List.of("", "", "", "", wording.apply(((Placement.Refused) row).reason())));
            }
        }
    }
}
