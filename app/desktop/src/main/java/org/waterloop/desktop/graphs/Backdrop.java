package org.waterloop.desktop.graphs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.Key;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Unit;

/** Lines of the reference run, which a graph against time draws in grey behind its own, at the reference's own times. */
final class Backdrop {
    static final Backdrop NONE = new Backdrop("", new double[0]);

    private final String reference;
    private final double[] hours;
    private final Map<String, double[]> lines = new HashMap<>();

    private Backdrop(String reference, double[] hours) {
        this.reference = reference;
        this.hours = hours;
    }

    private Backdrop(RunPair runs) {
        this(runs.referenceName(), TimeOfDay.hours(runs.reference().model(), runs.reference()));
    }

    /** A line for each of these elements of the run that the reference has values for. */
    static Backdrop ofElements(RunPair runs, Measure.Result measure, List<ElementId> elements, Unit unit) {
        Elements<?> calculated = runs.run().model().all(measure.table());
        List<double[]> series = runs.seriesOfReference(
                measure,
                elements.stream()
                        .mapToInt(element -> calculated.position(element.name()))
                        .toArray());
        Backdrop backdrop = new Backdrop(runs);
        for (int index = 0; index < elements.size(); index++) {
            backdrop.put(elements.get(index).name(), series.get(index), unit);
        }
        return backdrop;
    }

    /** One line, of values in the model's units. */
    static Backdrop ofLine(RunPair runs, String name, double[] values, Unit unit) {
        Backdrop backdrop = new Backdrop(runs);
        backdrop.put(name, values, unit);
        return backdrop;
    }

    private void put(String name, double[] values, Unit unit) {
        if (Arrays.stream(values).anyMatch(Double::isFinite)) {
            lines.put(name, Arrays.stream(values).map(unit::fromModel).toArray());
        }
    }

    /** Puts the line of this name behind all others, and its row after those that the key has. */
    void draw(String name, Series.Style usual, int decimals, Palette palette, List<Series> series, List<Key.Row> rows) {
        double[] line = lines.get(name);
        if (line != null) {
            String label = Messages.get("graphs.inReference", name, reference);
            Series.Style style = Timeline.styleFor(hours, usual);
            series.add(0, new Series(hours, line, palette.noValue(), style).about(label));
            rows.add(new Key.Row(palette.noValue(), style, label, Figures.extremes(Arrays.stream(line), decimals)));
        }
    }

    /** Says which of these have no grey line, while there is a reference. */
    Optional<String> noteOfMissing(List<String> names) {
        List<String> missing =
                names.stream().filter(name -> !lines.containsKey(name)).toList();
        return reference.isEmpty() || missing.isEmpty()
                ? Optional.empty()
                : Optional.of(Messages.get("graphs.notInReference", reference, Figures.names(missing)));
    }
}
