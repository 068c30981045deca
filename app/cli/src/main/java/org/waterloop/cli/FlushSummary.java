package org.waterloop.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.flushing.Flush;
import org.waterloop.study.flushing.PipeFlush;
import org.waterloop.study.flushing.SelfCleaning;

/** The few lines that tell what flushing does, or how much of a network cleans itself. */
final class FlushSummary {
    private FlushSummary() {}

    static void print(String subject, Flush flush, PrintWriter out) {
        Model model = flush.during().model();
        Units units = Units.of(model.options());
        Unit pressure = units.unit(Dimension.PRESSURE);
        out.println(subject + ": " + Summary.size(model));
        Summary.line(
                out,
                "Outlet",
                flush.plan().outlet().element() + " gives " + Summary.show(flush.flow(), units.unit(Dimension.FLOW))
                        + " at " + Times.format(flush.during().time()));
        Summary.line(
                out,
                "Flushed",
                extent(flush, PipeFlush.Effect.FLUSHED, units) + ", at "
                        + Summary.show(flush.plan().velocity(), units.unit(Dimension.VELOCITY)) + " or more");
        if (flush.seconds() > 0) {
            Summary.line(
                    out,
                    "Needed",
                    String.format(Locale.ROOT, "%.1f min and ", flush.seconds() / 60)
                            + Summary.show(flush.water(), units.unit(Dimension.VOLUME)));
        }
        Summary.line(out, "Too slow", extent(flush, PipeFlush.Effect.TOO_SLOW, units));
        Summary.line(out, "Stirred up", extent(flush, PipeFlush.Effect.STIRRED, units));
        Flush.Lowest lowest = flush.lowest();
        if (lowest != null) {
            Summary.line(
                    out, "Lowest pressure", Summary.show(lowest.pressure(), pressure) + " at node " + lowest.node());
        }
    }

    private static String extent(Flush flush, PipeFlush.Effect effect, Units units) {
        return Summary.count(flush.pipes(effect).size(), "pipe") + ", "
                + Summary.show(flush.length(effect), units.unit(Dimension.LENGTH));
    }

    static void print(String subject, Model model, SelfCleaning cleaning, double velocity, PrintWriter out) {
        long clean =
                cleaning.peaks().stream().filter(peak -> peak.reaches(velocity)).count();
        out.println(subject + ": " + Summary.size(model));
        Summary.line(
                out,
                "Self-cleaning",
                String.format(
                        Locale.ROOT,
                        "%d of %s, %.1f %% of the length, reach %s every day",
                        clean,
                        Summary.count(cleaning.peaks().size(), "pipe"),
                        100 * cleaning.share(velocity),
                        Summary.show(velocity, Units.of(model.options()).unit(Dimension.VELOCITY))));
    }
}
