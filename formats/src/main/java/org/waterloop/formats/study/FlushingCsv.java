package org.waterloop.formats.study;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.model.Dimension;
import org.waterloop.model.Units;
import org.waterloop.study.flushing.Flush;
import org.waterloop.study.flushing.PipeFlush;
import org.waterloop.study.flushing.SelfCleaning;

/** Writes flush.csv and self_cleaning.csv, in the model's units. */
public final class FlushingCsv {
    private FlushingCsv() {}

    /** flush.csv: a row for each pipe. */
    public static void write(Flush flush, Units units, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("id", "effect", "velocity", "velocity_before", "reversed", "length", "volume", "flush_time_s"));
        for (PipeFlush each : flush.pipes()) {
            csv.text(each.pipe().id())
                    .word(each.effect())
                    .number(units.fromModel(Dimension.VELOCITY, each.velocity()))
                    .number(units.fromModel(Dimension.VELOCITY, each.velocityBefore()))
                    .yesOrNo(each.reversed())
                    .number(units.fromModel(Dimension.LENGTH, each.pipe().length()))
                    .number(units.fromModel(Dimension.VOLUME, each.volume()))
                    .number(each.seconds())
                    .endRow();
        }
    }

    /** self_cleaning.csv: a row for each pipe. The velocity that it must reach is in m/s. */
    public static void write(SelfCleaning cleaning, double velocity, Units units, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("id", "daily_peak_velocity", "highest_velocity", "highest_time_s", "self_cleaning"));
        for (SelfCleaning.Peak each : cleaning.peaks()) {
            csv.text(each.pipe().id())
                    .number(units.fromModel(Dimension.VELOCITY, each.daily()))
                    .number(units.fromModel(Dimension.VELOCITY, each.highest()))
                    .whole(each.time().toSeconds())
                    .yesOrNo(each.reaches(velocity))
                    .endRow();
        }
    }
}
