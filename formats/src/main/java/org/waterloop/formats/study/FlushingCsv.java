package org.waterloop.formats.study;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.waterloop.formats.results.CsvWriter;
import org.waterloop.model.Dimension;
import org.waterloop.model.Units;
import org.waterloop.study.flushing.Flush;
import org.waterloop.study.flushing.PipeFlush;
import org.waterloop.study.flushing.SelfCleaning;

/** Writes flush.csv and selfcleaning.csv, in the model's units. */
public final class FlushingCsv {
    private FlushingCsv() {}

    public static void write(Flush flush, Units units, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("id", "effect", "velocity", "velocity_before", "reversed", "length", "volume", "time_s"));
        for (PipeFlush each : flush.pipes()) {
            csv.text(each.pipe().id())
                    .text(each.effect().name().toLowerCase(Locale.ROOT))
                    .number(units.fromModel(Dimension.VELOCITY, each.velocity()))
                    .number(units.fromModel(Dimension.VELOCITY, each.velocityBefore()))
                    .text(each.reversed() ? "yes" : "no")
                    .number(units.fromModel(Dimension.LENGTH, each.pipe().length()))
                    .number(units.fromModel(Dimension.VOLUME, each.volume()))
                    .number(each.seconds())
                    .endRow();
        }
    }

    public static void write(SelfCleaning cleaning, double velocity, Units units, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("id", "daily_peak", "highest", "time_s", "self_cleaning"));
        for (SelfCleaning.Peak each : cleaning.peaks()) {
            csv.text(each.pipe().id())
                    .number(units.fromModel(Dimension.VELOCITY, each.daily()))
                    .number(units.fromModel(Dimension.VELOCITY, each.highest()))
                    .whole(each.time().toSeconds())
                    .text(each.reaches(velocity) ? "yes" : "no")
                    .endRow();
        }
    }
}
