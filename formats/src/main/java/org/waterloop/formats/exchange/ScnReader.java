package org.waterloop.formats.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.control.FiledText;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.FieldLine;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.sections.Vocabulary;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Words;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Problem;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.check.SituationChecks;
import org.waterloop.model.field.Field;
import org.waterloop.model.scenario.Derived;

/** Reads an EPANET scenario file as changes to a model. A line with an error changes nothing. */
final class ScnReader {
    private static final Vocabulary SECTIONS = Vocabulary.of(
            "TITLE", "DEMANDS", "DIAMETERS/DIAMETER", "ROUGHNESS", "QUALITY", "REACTIONS", "CONTROLS", "RULES");
    private static final List<FieldLine<?>> FIELDS = Stream.<FieldLine<?>>concat(
                    Stream.of(ScnWriter.DIAMETERS, ScnWriter.ROUGHNESS), FieldLine.QUALITY.stream())
            .toList();
    private static final List<Map.Entry<List<String>, Option<Double>>> SETTINGS = List.of(
            Map.entry(List.of("GLOBAL", "BULK"), Options.BULK_COEFFICIENT),
            Map.entry(List.of("GLOBAL", "WALL"), Options.WALL_COEFFICIENT),
            Map.entry(List.of("ORDER", "BULK"), Options.BULK_ORDER),
            Map.entry(List.of("ORDER", "TANK"), Options.TANK_ORDER),
            Map.entry(List.of("LIMITING", "POTENTIAL"), Options.LIMITING_POTENTIAL),
            Map.entry(List.of("ROUGHNESS", "CORRELATION"), Options.ROUGHNESS_CORRELATION));

    private final Model base;
    private final Document document;
    private final Draft draft;

    /** What each line does, held back until all numbers are seen: only then is it known which commas are in doubt. */
    private final Map<Integer, Runnable> effects = new TreeMap<>();

    private final Map<ElementId, Element> changed = new HashMap<>();
    private final Map<String, List<Demand>> demands = new HashMap<>();
    private Options options;

    /** The notation gives the units of the file. */
    ScnReader(Document document, Model base, Options notation) {
        this.base = base;
        this.document = document;
        options = base.options();
        draft = new Draft(SECTIONS, notation, /* ignoreCase= */ false, /* strict= */ true);
        draft.load(document, "");
    }

    /** The units that our own files name in a comment. */
    static Optional<Options> notation(Document document, Options options) {
        for (Line line : document.lines()) {
            Line words = Line.of(line.size() == 0 ? line.comment() : "");
            FlowUnit flow = Keywords.ofNames(FlowUnit.values()).find(words.word(1));
            PressureUnit pressure = Keywords.ofNames(PressureUnit.values()).find(words.word(2));
            if (Words.matches(words.word(0), "UNITS") && flow != null && pressure != null) {
                return Optional.of(options.with(Options.FLOW_UNIT, flow).with(Options.PRESSURE_UNIT, pressure));
            }
        }
        return Optional.empty();
    }

    /** The title, or else the comments that the file starts with. */
    String description() {
        List<Row> title = draft.rows("TITLE");
        Stream<String> lines = title.isEmpty()
                ? document.lines().stream().takeWhile(line -> line.size() == 0).map(Line::comment)
                : title.stream().map(row -> row.line().from(0));
        return lines.filter(line -> !line.isEmpty() && !line.startsWith(ScnWriter.UNITS))
                .collect(Collectors.joining("\n"));
    }

    boolean hasData() {
        return draft.sections().stream()
                .anyMatch(section ->
                        section.header() > 0 && !Set.of("", "TITLE", "END").contains(section.name()));
    }

    List<Problem> problems() {
        // A file that is only imported is not kept, as the shared reader says of an unknown section.
        Set<Problem.Place> unknown = draft.sections().stream()
                .filter(section -> section.header() > 0 && section.name().isEmpty())
                .map(section -> document.place(section.header()))
                .collect(Collectors.toSet());
        List<Problem> all = new ArrayList<>(draft.findings().all());
        all.removeIf(problem -> unknown.contains(problem.place()));
        unknown.forEach(place -> all.add(Problem.warning(
                        "section {0} is no part of a scenario file, and is not read",
                        document.lines().get(place.line() - 1).from(0))
                .at(place)));
        return all;
    }

    /** The model with the file's values, and its controls and rules in a set of this name. */
    Model read(String set) {
        draft.rows("DEMANDS").forEach(this::demand);
        for (Row row : draft.rows("DIAMETERS", "ROUGHNESS", "QUALITY", "REACTIONS")) {
            FIELDS.stream()
                    .filter(line -> line.section().equals(row.section()) && row.startsWith(line.keywords()))
                    .findFirst()
                    .ifPresentOrElse(line -> field(row, line), () -> setting(row));
        }
        problems().stream()
                .filter(Problem::isError)
                .map(Problem::place)
                .filter(Objects::nonNull)
                .forEach(place -> effects.remove(place.line()));
        effects.values().forEach(Runnable::run);
        return withOperation(withChanged(withChanged(base.withOptions(options), Table.NODES), Table.LINKS), set);
    }

    private <T extends Element> Model withChanged(Model model, Table<T> table) {
        return model.withAll(
                table,
                model.all(table).stream()
                        .map(element ->
                                table.type().cast(changed.getOrDefault(new ElementId(table, element.id()), element)))
                        .toList());
    }

    private @Nullable Element element(Row row, int at, Table<?> table) {
        Element element = base.all(table).find(row.word(at)).orElse(null);
        if (element == null) {
            row.reference(at, table);
        } else {
            row.about(table, element.id());
        }
        return element;
    }

    private void demand(Row row) {
        Element node = element(row, 0, Table.NODES);
        double average = row.number(1, "demand", Dimension.FLOW);
        String pattern = row.has(2) ? row.word(2) : null;
        if (pattern != null && !base.all(Table.PATTERNS).has(pattern)) {
            row.missing(Table.PATTERNS, pattern);
        }
        row.endsAt(3);
        if (node instanceof Junction junction) {
            effects.put(
                    row.line().number(),
                    () -> addDemand(junction, average, pattern, row.line().comment()));
        } else if (node != null) {
            row.error("only a junction can have a demand");
        }
    }

    /** A category keeps the factors that the file cannot name. */
    private void addDemand(Junction junction, double average, @Nullable String pattern, String group) {
        List<Demand> listed = demands.computeIfAbsent(junction.id(), name -> new ArrayList<>());
        Demand old =
                listed.size() < junction.demands().size() ? junction.demands().get(listed.size()) : Demand.of(0);
        listed.add(old.withAverage(Derived.unrounded(average, old.average()))
                .withPattern(pattern)
                .withGroup(group));
        boolean stillNone = junction.demands().isEmpty() && listed.equals(List.of(Demand.of(0)));
        ElementId id = ElementId.node(junction.id());
        changed.put(id, ((Junction) changed.getOrDefault(id, junction)).withDemands(stillNone ? List.of() : listed));
    }

    private void field(Row row, FieldLine<?> line) {
        int at = line.keywords().size();
        Field<Double> field = line.field();
        Element element = element(row, at, line.table());
        double value = row.value(at + 1, field);
        row.endsAt(at + 2);
        if (element != null && field.appliesTo(element)) {
            ElementId id = new ElementId(line.table(), element.id());
            effects.put(
                    row.line().number(),
                    () -> changed.put(
                            id,
                            field.write(
                                    changed.getOrDefault(id, element),
                                    Derived.unrounded(value, field.number(element)))));
        } else if (element != null) {
            row.error("{0} has no {1}", element.id(), Message.of(field.label().toLowerCase(Locale.ROOT)));
        }
    }

    private void setting(Row row) {
        Map.Entry<List<String>, Option<Double>> setting = SETTINGS.stream()
                .filter(entry -> row.startsWith(entry.getKey()))
                .findFirst()
                .orElse(null);
        if (setting != null) {
            Option<Double> option = setting.getValue();
            double value = Derived.unrounded(
                    row.number(2, option.label(), option.dimension()),
                    base.options().get(option));
            effects.put(row.line().number(), () -> options = options.with(option, value));
        } else if (!row.startsWith(List.of("ORDER", "WALL"))) {
            row.expected(0, "BULK, WALL, TANK, GLOBAL, ORDER, LIMITING or ROUGHNESS");
            return;
        } else if (row.number(2, Options.WALL_ORDER.label()) != base.options().get(Options.WALL_ORDER)
                && !row.isFaulty()) {
            row.error("{0} holds for all scenarios; change it in the base", Message.of(Options.WALL_ORDER.label()));
        }
        row.endsAt(3);
    }

    /** As in EPANET, a section takes the place of all that was there of its kind, also when it is empty. */
    private Model withOperation(Model model, String set) {
        FiledText text = new FiledText(model.withOptions(draft.options()), draft.findings()::add);
        List<Control> controls = text.controls(lines("CONTROLS")).stream()
                .map(found -> found.item().withSet(set))
                .toList();
        List<Rule> rules = text.rules(lines("RULES")).stream()
                .map(found -> found.item().withSet(set))
                .toList();
        Model result = has("CONTROLS") ? model.withControls(controls) : model;
        result = has("RULES") ? withoutLostRules(result.withRules(rules)) : result;
        return controls.isEmpty() && rules.isEmpty() ? result : result.with(Table.CONTROL_SETS, ControlSet.of(set));
    }

    private Model withoutLostRules(Model model) {
        Model result = model;
        for (ChangeSituation situation : model.all(Table.SITUATIONS)) {
            List<NewValue> kept = situation.values().stream()
                    .filter(value -> value.kind().table().isPresent()
                            || SituationChecks.objectionToTarget(value, model).isEmpty())
                    .toList();
            if (kept.size() < situation.values().size()) {
                draft.findings()
                        .add(Problem.warning(
                                        "situation {0} no longer switches the rules that the file replaces",
                                        situation.id())
                                .at(document.place(0)));
                result = result.with(Table.SITUATIONS, situation.withValues(kept));
            }
        }
        return result;
    }

    private boolean has(String name) {
        return draft.sections().stream().anyMatch(section -> section.name().equals(name));
    }

    private List<FiledText.Piece> lines(String section) {
        return draft.rows(section).stream()
                .map(row -> new FiledText.Piece(row.place(), row.line().text()))
                .toList();
    }
}
