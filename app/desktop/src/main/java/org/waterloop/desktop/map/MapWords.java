package org.waterloop.desktop.map;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.isoline.Isolines;
import org.waterloop.figures.map.LabelText;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.CellGrid;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.field.DemandFields;

/** Says in words what the numbers and lines on the map are, and what the mouse points at. */
final class MapWords {
    private static final List<String> ABOUT_NODES = List.of("pressure", "head", "demand", "quality", "elevation");
    private static final List<String> ABOUT_LINKS = List.of("flow", "velocity", "quality", "diameter", "length");

    private MapWords() {}

    /** A line each for the labels of nodes and of links, in the order of their values, and one for the isolines. */
    static String key(MapOptions options, Situation situation, Isolines isolines) {
        return Stream.of(
                        labels(
                                "map.nodeKey",
                                Table.NODES,
                                options.nodeLabels(),
                                options.selectedNodeLabels(),
                                situation),
                        labels(
                                "map.linkKey",
                                Table.LINKS,
                                options.linkLabels(),
                                options.selectedLinkLabels(),
                                situation),
                        isolines(options, situation, isolines))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Why a background is not on the map. */
    static String unshown(Problem problem) {
        return (problem.place() == null ? "" : problem.place().file() + ": ") + Terms.sentence(problem.message());
    }

    /** The demands of the categories differ only in their number. */
    private static String plainName(Measure measure, Situation situation) {
        OptionalInt category = measure instanceof Measure.Input input
                ? DemandFields.categoryOf(input.attribute())
                : OptionalInt.empty();
        return Terms.label(measure.attribute(), situation)
                + (category.isPresent() ? " " + (category.getAsInt() + 1) : "");
    }

    static String name(Measure measure, Situation situation) {
        return ColourCoding.wording().onMap(plainName(measure, situation), measure, situation);
    }

    static String heading(Measure measure, Situation situation) {
        String unit = measure.unit(situation).symbol();
        return name(measure, situation) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private static String labels(
            String message, Table<?> table, List<String> all, List<String> selected, Situation situation) {
        String names =
                LabelText.measures(
                                table,
                                Stream.concat(all.stream(), selected.stream()).toList(),
                                situation)
                        .stream()
                        .map(measure -> name(measure, situation))
                        .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : Messages.get(message, names);
    }

    /** What the isolines are, or why there are none; empty if none are wanted or they are still being traced. */
    static String isolines(MapOptions options, Situation situation, Isolines isolines) {
        Optional<Measure> measure = options.isolineMeasure(situation);
        if (measure.isEmpty()) {
            return options.isolines().isEmpty() ? "" : Messages.get("map.isolinesUncalculated");
        } else if (isolines.equals(Isolines.NONE)) {
            return "";
        }
        return Messages.get(
                isolines.lines().isEmpty() ? "map.isolinesEmpty" : "map.isolineKey",
                Terms.label(measure.get().attribute(), situation),
                isolines.text(isolines.interval()));
    }

    /** The element's kind and name, and then its values: those that colour or label it, and the usual ones. */
    static List<String> tip(
            ElementId id, NetworkShape shape, Situation situation, MapOptions options, List<Measure> colouring) {
        Elements<?> elements = situation.model().all(id.table());
        int index = elements.position(id.name());
        boolean node = id.table().equals(Table.NODES);
        List<String> lines = new ArrayList<>(List.of(Terms.kind(elements.get(index)) + " " + id.name()));
        if (node && situation.isCutOff(index)) {
            lines.add(Terms.capitalised(Messages.get("map.cutOff")));
        }
        if (situation.additions().contains(id)) {
            lines.add(Messages.get("scenario.addedOnMap"));
        }
        if (situation.isAdded(id.table(), index)) {
            lines.add(Terms.capitalised(Terms.template("only in this run")));
        }
        Set<Measure> measures = new LinkedHashSet<>(colouring);
        measures.removeIf(measure -> !measure.table().equals(id.table()));
        measures.addAll(LabelText.measures(id.table(), node ? options.nodeLabels() : options.linkLabels(), situation));
        measures.addAll(LabelText.measures(id.table(), node ? ABOUT_NODES : ABOUT_LINKS, situation));
        for (Measure measure : measures) {
            String value = measure instanceof Measure.Result result && situation.showsDifferenceOf(measure)
                    ? compared(result, situation, index)
                    : LabelText.value(measure, situation, index, Numerals.ofUser());
            if (!value.isEmpty()) {
                lines.add(plainName(measure, situation) + ": " + value);
            }
        }
        CellGrid grid = situation.model().drawing().grid();
        if (grid != null && grid.hasCells()) {
            shape.placeOf(id)
                    .flatMap(place -> grid.naming().label(grid.cellAt(place)))
                    .ifPresent(label -> lines.add(Messages.get("cells.tip", label)));
        }
        return lines;
    }

    /** This run's value, and then how it stands to the reference's. */
    private static String compared(Measure.Result measure, Situation situation, int element) {
        RunPair.Both both = situation.both(measure, element);
        Unit unit = measure.unit(situation);
        DoubleFunction<String> text = value -> Double.isNaN(value)
                ? "–"
                : (Numerals.ofUser().fixed(unit.fromModel(value), measure.decimals(situation)) + " " + unit.symbol())
                        .strip();
        if (!Double.isNaN(both.difference())) {
            return Messages.get(
                    "comparison.tip",
                    text.apply(both.value()),
                    LabelText.value(measure, situation, element, Numerals.ofUser()),
                    text.apply(both.reference()));
        }
        return both.equals(RunPair.Both.NONE)
                ? ""
                : Messages.get("comparison.tip.alone", text.apply(both.value()), text.apply(both.reference()));
    }
}
