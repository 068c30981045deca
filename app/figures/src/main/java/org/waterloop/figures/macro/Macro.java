package org.waterloop.figures.macro;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.UnitNames;
import org.waterloop.figures.measure.Wording;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Limits;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;

/**
 * The look of a map, for any model.
 *
 * @param forResults whether it was saved while results were shown
 * @param isolineUnit of the options' isoline interval, as {@link UnitNames} calls it
 * @param zoom in the map's coordinates; empty for the whole network
 */
public record Macro(
        boolean forResults, ColourScheme colours, MapOptions options, String isolineUnit, Optional<Extent> zoom) {
    static final int VERSION = 1;
    static final String HEADING = "WATERLOOP MACRO";

    /** Of a map that shows this situation. */
    public static Macro of(Situation situation, ColourScheme colours, MapOptions options, Optional<Extent> zoom) {
        String unit = Measures.withKey(Table.NODES, options.isolines())
                .map(measure -> UnitNames.of(measure, situation))
                .orElse("");
        return new Macro(situation.results().isPresent(), colours, options, unit, zoom);
    }

    /** Throws a {@link ProblemException} with the file and the line of everything that is wrong. */
    public static Macro read(Path file) {
        return new MacroReader(Document.of(file, Disk.load(file, Limits.SMALL_FILE_BYTES))
                        .requireCertain())
                .read();
    }

    /** For a text that is kept elsewhere than in a file of its own. */
    public static Macro parse(String name, String text) {
        return new MacroReader(Document.of(Path.of(name), text.getBytes(StandardCharsets.UTF_8))).read();
    }

    public String text() {
        return MacroWriter.text(this);
    }

    /** Throws a {@link ProblemException} if that fails, and then leaves an older file as it was. */
    public void save(Path file) {
        SafeFiles.replaceAll(Map.of(file, text().getBytes(StandardCharsets.UTF_8)));
    }

    public Colouring colouring(Situation situation) {
        return new Colouring(colours, situation);
    }

    /** With the isoline interval in the situation's units, or automatic if it means nothing there. */
    public MapOptions optionsFor(Situation situation) {
        double factor = Measures.withKey(Table.NODES, options.isolines())
                .map(measure ->
                        UnitNames.factor(isolineUnit, measure, situation).orElse(0))
                .orElse(1.0);
        return options.with(draft -> draft.isolineInterval *= factor);
    }

    /** Empty for the whole network, which is also shown when the macro's view would hold none of it. */
    public Optional<Extent> zoomOn(NetworkShape shape) {
        return zoom.filter(view -> shape.extent().filter(view::touches).isPresent());
    }

    /** Says which parts do not apply to a model; the rest does. */
    public List<Problem> lacking(Situation situation, NetworkShape shape, Wording wording) {
        List<Problem> notices = new ArrayList<>(colours.lacking(situation, wording));
        Stream.of(
                        measures(Table.NODES, options.nodeLabels()),
                        measures(Table.NODES, options.selectedNodeLabels()),
                        measures(Table.LINKS, options.linkLabels()),
                        measures(Table.LINKS, options.selectedLinkLabels()),
                        measures(Table.NODES, List.of(options.isolines())))
                .flatMap(measures -> measures)
                .filter(measure -> !Measures.has(measure, situation))
                .map(measure -> wording.of(measure.attribute().label()))
                .distinct()
                .forEach(label ->
                        notices.add(Problem.notice("there are no values of {0} for labels or isolines", label)));
        if (zoom.isPresent() && zoomOn(shape).isEmpty()) {
            notices.add(Problem.notice("the zoomed area lies outside this network, so all of it is shown"));
        }
        return notices;
    }

    private static Stream<Measure> measures(Table<?> table, List<String> keys) {
        return keys.stream().flatMap(key -> Measures.withKey(table, key).stream());
    }
}
