package org.waterloop.formats.study;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.model.Dimension;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.scenario.LowestPressure;
import org.waterloop.study.scenario.ScenarioRun;

/** The summary of several scenarios, a row for each. The base has an empty name. */
public final class ScenariosCsv {
    private ScenariosCsv() {}

    public static void write(List<ScenarioRun> runs, Units units, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of(
                "scenario",
                "solved",
                "lowest_pressure",
                "lowest_node",
                "lowest_time_s",
                "required_m3",
                "share_delivered",
                "electric_kwh",
                "cost_per_day",
                "warnings"));
        for (ScenarioRun run : runs) {
            csv.text(run.scenario().orElse(""))
                    .yesOrNo(run.isSolved())
                    .number(units.fromModel(Dimension.PRESSURE, run.lowestPressure()))
                    .text(run.lowest().map(LowestPressure::node).orElse(""))
                    .text(run.lowest()
                            .map(lowest -> Long.toString(lowest.time().toSeconds()))
                            .orElse(""))
                    .number(run.asked())
                    .number(run.shareDelivered())
                    .number(Unit.KILOWATT_HOUR.fromModel(run.energy()))
                    .number(run.costPerDay())
                    .whole(run.warnings())
                    .endRow();
        }
    }
}
