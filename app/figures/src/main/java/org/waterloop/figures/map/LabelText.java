package org.waterloop.figures.map;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Table;

/** The lines of a label: the element's name, if that is asked for, and then its values with their units. */
public final class LabelText {
    private final Table<?> table;
    private final Situation situation;
    private final boolean named;
    private final List<Measure> measures;
    private final Numerals numerals = Numerals.ofUser();

    LabelText(Table<?> table, List<String> keys, Situation situation) {
        this.table = table;
        this.situation = situation;
        named = keys.contains(MapOptions.NAME);
        measures = measures(table, keys, situation);
    }

    /** The measures behind these keys, without the results that were not calculated. */
    public static List<Measure> measures(Table<?> table, List<String> keys, Situation situation) {
        return keys.stream()
                .distinct()
                .flatMap(key -> Measures.withKey(table, key).stream())
                .filter(measure -> measure instanceof Measure.Input || Measures.has(measure, situation))
                .toList();
    }

    /** Such as "38.06 m"; empty without a value. A flow has no sign, since a map does not show where a link starts. */
    public static String value(Measure measure, Situation situation, int element, Numerals numerals) {
        double value = measure.onMap(situation, element);
        int decimals = measure.decimals(situation);
        String number = situation.showsDifferenceOf(measure)
                ? numerals.signed(value, decimals)
                : numerals.fixed(value, decimals);
        return number.isEmpty() ? "" : (number + " " + measure.unit(situation).symbol()).strip();
    }

    boolean isEmpty() {
        return !named && measures.isEmpty();
    }

    List<String> lines(int element, boolean zeros) {
        List<String> lines = new ArrayList<>();
        if (named) {
            lines.add(situation.model().all(table).get(element).id());
        }
        measures.stream()
                .filter(measure -> zeros || !roundsToZero(measure, element))
                .forEach(measure -> lines.add(value(measure, situation, element, numerals)));
        lines.removeIf(String::isEmpty);
        return lines;
    }

    private boolean roundsToZero(Measure measure, int element) {
        return Math.abs(measure.onMap(situation, element)) < 0.5 * Math.pow(10, -measure.decimals(situation));
    }
}
