package org.waterloop.figures.macro;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.colouring.Choice;
import org.waterloop.figures.colouring.ColourRule;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.filter.Conditions;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.legend.Classes;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Measure;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/** Reads one macro. What it does not mention is standard. */
final class MacroReader {
    private static final int MOST_ISOLINES = 1000;

    private final Document document;
    private final Map<Table<?>, Basis> bases = new LinkedHashMap<>();
    private final List<Classes> classes = new ArrayList<>();
    private final List<ColourRule> rules = new ArrayList<>();
    private boolean forResults;
    private LegendLayout layout = LegendLayout.STANDARD;
    private MapOptions options = MapOptions.STANDARD;
    private String isolineUnit = "";
    private Optional<Extent> zoom = Optional.empty();
    private boolean ended;

    MacroReader(Document document) {
        this.document = document;
    }

    Macro read() {
        List<Line> lines =
                document.lines().stream().filter(line -> line.size() > 0).toList();
        checkHeading(lines.isEmpty() ? Line.of("") : lines.get(0));
        List<Problem> problems = new ArrayList<>();
        for (Line line : lines.subList(1, lines.size())) {
            try {
                MacroLine words = new MacroLine(line);
                if (!ended) {
                    take(words);
                }
                words.finish();
            } catch (ProblemException refusal) {
                refusal.problems().forEach(problem -> problems.add(problem.at(document.place(line.number()))));
            }
        }
        if (!ended) {
            problems.add(Problem.error("the macro stops before its last line, “end”")
                    .at(document.place(lines.get(lines.size() - 1).number())));
        }
        ProblemException.throwIfErrors(problems);
        Choice choice = forResults ? Choice.FOR_RESULTS : Choice.FOR_INPUT;
        for (Map.Entry<Table<?>, Basis> basis : bases.entrySet()) {
            choice = choice.with(basis.getKey(), basis.getValue());
        }
        return new Macro(forResults, new ColourScheme(choice, classes, rules, layout), options, isolineUnit, zoom);
    }

    private void checkHeading(Line line) {
        Problem.Place place = document.place(Math.max(1, line.number()));
        String version = line.word(2);
        if (!Macro.HEADING.equalsIgnoreCase(line.word(0) + " " + line.word(1)) || !version.matches("[1-9]\\d*")) {
            throw new ProblemException(Problem.error(
                            "this is not a Waterloop macro; one from ALEID cannot be read, so set up the map and use Save Macro")
                    .at(place));
        }
        if (Double.parseDouble(version) > Macro.VERSION) {
            throw new ProblemException(Problem.error(
                            "this macro has version {0} and needs a newer Waterloop; this one reads version {1}",
                            version, Macro.VERSION)
                    .at(place));
        }
    }

    private void take(MacroLine line) {
        String keyword = line.word();
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "screen" -> forResults = line.oneOf(List.of("input", "output")) == 1;
            case "colour" -> colour(line.table(), line);
            case "legend" -> legend(line);
            case "rule" -> rule(line);
            case "show_legend" -> showLegends(line);
            case "place" ->
                layout =
                        layout.withPlace(line.choice(LegendLayout.Card.values()), line.number(0, 1), line.number(0, 1));
            case "zoom" -> zoom = line.takes("all") ? Optional.empty() : Optional.of(area(line));
            case "end" -> ended = true;
            default -> options = options.with(draft -> option(keyword, line, draft));
        }
    }

    private void option(String keyword, MacroLine line, MapOptions.Draft draft) {
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "labels" -> labels(line, keys -> draft.nodeLabels = keys, keys -> draft.linkLabels = keys);
            case "selected_labels" ->
                labels(line, keys -> draft.selectedNodeLabels = keys, keys -> draft.selectedLinkLabels = keys);
            case "zero_labels" -> draft.zeroLabels = line.yes();
            case "arrows" -> draft.arrows = line.yes();
            case "node_size" -> draft.nodeSize = line.choice(MapOptions.NodeSize.values());
            case "thickness" -> draft.thickness = line.choice(MapOptions.Thickness.values());
            case "width_by_diameter" -> draft.widthByDiameter = line.yes();
            case "background" -> draft.background = line.choice(MapOptions.Background.values());
            case "highlight" -> draft.highlight = line.choice(MapOptions.Highlight.values());
            case "symbols" -> draft.symbols = line.yes();
            case "contour" -> draft.contour = line.yes();
            case "overview" -> draft.overview = line.yes();
            case "isolines" -> {
                draft.isolines = line.takes("none")
                        ? ""
                        : line.measure(Table.NODES).attribute().key();
                draft.isolineInterval = line.hasMore() ? line.number(0, 1e9) : 0;
                isolineUnit = line.rest();
            }
            case "major_isolines" -> draft.majorIsolines = (int) Math.round(line.number(0, MOST_ISOLINES));
            case "aspect" -> draft.aspect = line.number(MapOptions.SMALLEST_ASPECT, MapOptions.LARGEST_ASPECT);
            default -> throw MacroLine.refusal("a macro has no setting “{0}”", keyword);
        }
    }

    private void colour(Table<?> table, MacroLine line) {
        Basis basis = line.takes("adjusted")
                ? Basis.Without.ADJUSTED
                : line.takes("plain") ? Basis.Without.PLAIN : new Basis.By(line.measure(table));
        bases.put(table, basis);
    }

    private void showLegends(MacroLine line) {
        boolean all = line.takes("yes");
        layout = layout.withAllShown(all);
        if (!all && !line.takes("no")) {
            do {
                layout = layout.withShown(line.choice(LegendLayout.Card.values()), true);
            } while (line.hasMore());
        }
    }

    private void legend(MacroLine line) {
        Measure measure = line.measure(line.table());
        String unit = line.word();
        if (Numbers.isNumber(unit)) {
            throw MacroLine.refusal("the unit is missing before “{0}”", unit);
        }
        List<Double> limits = new ArrayList<>();
        while (line.hasMore() && !line.isAtColour()) {
            limits.add(line.number());
        }
        List<Color> colours = new ArrayList<>();
        while (line.hasMore()) {
            colours.add(line.colour());
        }
        classes.add(new Classes(measure, unit, limits, colours));
    }

    private void rule(MacroLine line) {
        Table<?> table = line.table();
        Color colour = line.colour();
        double width = line.number();
        rules.add(new ColourRule(table, Conditions.stored(line.rest(), table), colour, width));
    }

    private static void labels(MacroLine line, Consumer<List<String>> forNodes, Consumer<List<String>> forLinks) {
        Table<?> table = line.table();
        List<String> keys = new ArrayList<>();
        while (line.hasMore()) {
            keys.add(
                    line.takes(MapOptions.NAME)
                            ? MapOptions.NAME
                            : line.measure(table).attribute().key());
        }
        (table.equals(Table.NODES) ? forNodes : forLinks).accept(keys);
    }

    private static Extent area(MacroLine line) {
        Extent area = new Extent(line.number(), line.number(), line.number(), line.number());
        if (!(area.width() > 0 && area.height() > 0 && Double.isFinite(area.width() + area.height()))) {
            throw MacroLine.refusal("the zoomed area needs its west, south, east and north edges, in that order");
        }
        return area;
    }
}
