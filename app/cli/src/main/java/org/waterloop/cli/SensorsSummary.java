package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.model.Unit;
import org.waterloop.study.sensors.Objective;
import org.waterloop.study.sensors.Placement;
import org.waterloop.study.sensors.Score;

/** The few lines that tell what a study of sensors found. */
record SensorsSummary(List<ErdNetwork.Node> nodes, boolean withVolumes, PrintWriter out) {
    private static final Unit CUBIC_METRE = new Unit("m³", 1);
    private static final Unit PERCENT = new Unit("%", 0.01);

    /** Before any sensor is chosen. */
    void print(Path file, Collection<Integer> fixed, int cases, Score score) {
        out.println(file + ": " + Summary.count(cases, "case") + "; the means count a missed case until the end");
        Summary.line(
                out,
                "Consumed",
                withVolumes
                        ? Summary.show(score.totalVolume(), CUBIC_METRE) + " of contaminated water a case"
                        : "not known without --flow-unit, since a database records no units");
        Summary.line(out, fixed.isEmpty() ? "No sensors" : Summary.count(fixed.size(), "sensor"), figures(score));
    }

    void print(Objective objective, int asked, List<Placement> chosen) {
        for (Placement placement : chosen) {
            Summary.line(
                    out,
                    "+ node " + nodes.get(placement.node()).id(),
                    figures(placement.score()) + "; gains " + gain(objective, placement.gain()));
        }
        if (chosen.size() < asked) {
            out.println("  No further place gains anything.");
        }
    }

    private String figures(Score score) {
        return Summary.show(score.shareDetected(), PERCENT) + " detected, mean time " + time(score.delay())
                + (withVolumes ? ", " + Summary.show(score.volumeBefore(), CUBIC_METRE) + " consumed by then" : "");
    }

    private static String gain(Objective objective, double gain) {
        return switch (objective) {
            case TIME -> time(gain);
            case VOLUME -> Summary.show(gain, CUBIC_METRE);
            case DETECTED -> Summary.show(gain, PERCENT);
        };
    }

    private static String time(double seconds) {
        return Summary.show(seconds, Unit.HOUR);
    }
}
