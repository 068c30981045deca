package org.waterloop.formats.study;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.study.fire.FireAnswer;

/** Writes fireflow.csv, in the model's units. A flow without a limit, like one that was not solved, is an empty cell. */
public final class FireFlowCsv {
    private static final List<String> COLUMNS = List.of(
            "id",
            "static_pressure",
            "available_flow",
            "residual_pressure",
            "limited_by",
            "outcome",
            "verdict",
            "junction",
            "hydrant_flow");

    private FireFlowCsv() {}

    public static void write(List<FireAnswer> answers, Units units, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(COLUMNS);
        for (FireAnswer each : answers) {
            ElementId limit = each.limitedBy();
            csv.text(each.site().id())
                    .number(units.fromModel(Dimension.PRESSURE, each.staticPressure()))
                    .number(units.fromModel(Dimension.FLOW, each.flow()))
                    .number(units.fromModel(Dimension.PRESSURE, each.residualPressure()))
                    .text(limit == null ? "" : limit.table().equals(Table.NODES) ? limit.name() : limit.toString())
                    .word(each.outcome())
                    .text(
                            each.verdict() == FireAnswer.Verdict.NOT_JUDGED
                                    ? ""
                                    : each.verdict().name().toLowerCase(Locale.ROOT))
                    .text(each.site().junction())
                    .number(units.fromModel(Dimension.FLOW, each.hydrantFlow()))
                    .endRow();
        }
    }
}
