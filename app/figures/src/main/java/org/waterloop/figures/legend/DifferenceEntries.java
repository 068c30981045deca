package org.waterloop.figures.legend;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Table;

/** The lines in the legend of a difference map. */
public final class DifferenceEntries {
    private DifferenceEntries() {}

    /** The classes from high to low, with their signs, and then the marks of what cannot be compared. */
    public static List<Legend.Entry> of(ColourScale scale, Palette palette, Wording wording) {
        List<String> limits = scale.limits().stream()
                .map(limit -> (limit > 0 ? "+" : "") + ColourScale.legible(limit, wording.numerals()))
                .toList();
        List<Legend.Entry> entries = new ArrayList<>(scale.entries(Breaks.names(limits, "{0} to {1}", wording)));
        entries.add(new Legend.Entry(palette.noValue(), wording.of("nothing to compare")));
        return entries;
    }

    /** For the elements that only one of the runs has, if there are any. */
    public static List<Legend.Entry> ofUnmatched(RunPair comparison, Palette palette, Wording wording) {
        List<Legend.Entry> entries = new ArrayList<>();
        if (comparison.addedCount(Table.NODES) + comparison.addedCount(Table.LINKS) > 0) {
            entries.add(new Legend.Entry(palette.ink(), wording.of("only in this run"), Legend.Mark.LINE));
        }
        if (IntStream.concat(comparison.gone(Table.NODES), comparison.gone(Table.LINKS))
                .findAny()
                .isPresent()) {
            entries.add(new Legend.Entry(palette.ink(), wording.of("only in the reference"), Legend.Mark.DASHES));
        }
        return entries;
    }
}
