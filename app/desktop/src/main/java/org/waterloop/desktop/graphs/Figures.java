package org.waterloop.desktop.graphs;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.Key;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;

/** Numbers as the keys of graphs write them. */
final class Figures {
    private Figures() {}

    static String of(double value, int decimals) {
        return Double.isFinite(value) ? Numerals.ofUser().fixed(value, decimals) : "–";
    }

    /** The value is in the measure's unit already. A line never breaks before the unit. */
    static String withUnit(double value, Measure measure, Situation now) {
        return of(value, measure.decimals(now)) + "\u00a0" + measure.unit(now).symbol();
    }

    /** The minimum and the maximum. */
    static List<String> extremes(DoubleStream values, int decimals) {
        DoubleSummaryStatistics known = values.filter(Double::isFinite).summaryStatistics();
        return List.of(of(known.getMin(), decimals), of(known.getMax(), decimals));
    }

    static Key keyOfExtremes(List<Key.Row> rows, List<String> notes) {
        return key(List.of(Messages.get("graphs.minimum"), Messages.get("graphs.maximum")), rows, notes);
    }

    static Key key(List<String> headings, List<Key.Row> rows, List<String> notes) {
        return new Key(headings, rows, notes, Figures::more);
    }

    /** The names of a few elements, or how many they are. */
    static String names(List<String> names) {
        return names.size() <= 5 ? String.join(", ", names) : names.get(0) + " " + more(names.size() - 1);
    }

    private static String more(int count) {
        return Messages.get("graphs.more", Numerals.ofUser().count(count));
    }
}
