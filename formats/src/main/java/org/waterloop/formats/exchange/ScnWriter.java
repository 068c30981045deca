package org.waterloop.formats.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.control.ControlText;
import org.waterloop.formats.control.RuleText;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.formats.sections.FieldLine;
import org.waterloop.formats.sections.Findings;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Action;
import org.waterloop.model.Change;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Demand;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.rework.ControlSets;
import org.waterloop.model.scenario.Derived;
import org.waterloop.model.scenario.Variant;

/** Writes an EPANET scenario file, and lists what that cannot hold. */
final class ScnWriter {
    static final FieldLine<Link> DIAMETERS = new FieldLine<>("DIAMETERS", List.of(), Table.LINKS, LinkFields.DIAMETER);
    static final FieldLine<Link> ROUGHNESS = new FieldLine<>("ROUGHNESS", List.of(), Table.LINKS, LinkFields.ROUGHNESS);
    static final String UNITS = "UNITS ";

    private final Model base;
    private final Model model;
    private final Units units;
    private final List<String> lines = new ArrayList<>();
    private final Findings findings = new Findings();

    private ScnWriter(Model base, Model model) {
        this.base = base;
        this.model = model;
        units = Units.of(model.options());
    }

    /** Null is the base. */
    static Export write(Model whole, @Nullable String scenario, Set<Category> categories) {
        ScnWriter writer = new ScnWriter(
                Variant.of(whole, null).model(), Variant.of(whole, scenario).model());
        if (scenario != null) {
            whole.all(Table.SCENARIOS)
                    .get(scenario)
                    .remarks()
                    .note()
                    .lines()
                    .forEach(line -> writer.lines.add(";" + line));
        }
        Options options = whole.options();
        writer.lines.add(";" + UNITS + options.get(Options.FLOW_UNIT) + " " + options.get(Options.PRESSURE_UNIT));
        Arrays.stream(Category.values()).filter(categories::contains).forEach(writer::section);
        writer.listTheRest(categories);
        return new Export(String.join("\r\n", writer.lines) + "\r\n", writer.findings.all());
    }

    private void section(Category category) {
        lines.addAll(List.of("", "[" + category + "]"));
        List<Pipe> pipes = model.links().stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
        switch (category) {
            case DEMANDS -> demands();
            case DIAMETERS -> values(DIAMETERS, pipes, null);
            case ROUGHNESS -> values(ROUGHNESS, pipes, null);
            case QUALITY -> values(FieldLine.QUALITY.get(0), model.nodes(), null);
            case REACTIONS -> {
                values(FieldLine.QUALITY.get(1), pipes, Options.BULK_COEFFICIENT);
                values(FieldLine.QUALITY.get(2), pipes, Options.WALL_COEFFICIENT);
                values(FieldLine.QUALITY.get(3), model.nodes(), Options.BULK_COEFFICIENT);
            }
            case CONTROLS -> operation();
        }
    }

    /** An element that follows the global coefficient is written with it where it would else keep that of the base. */
    private void values(FieldLine<?> line, List<? extends Element> elements, @Nullable Option<Double> global) {
        Field<Double> field = line.field();
        for (Element element : elements) {
            Double value = field.read(element);
            boolean ownInBase =
                    base.all(line.table()).find(element.id()).map(field::read).isPresent();
            if (value == null && global != null && ownInBase && field.appliesTo(element)) {
                value = model.options().get(global);
            }
            if (value != null) {
                add(Phrase.of(line.keywords()).andName(element.id()).and(units, field.dimension(), value), "");
            }
        }
    }

    private void add(Phrase phrase, String comment) {
        lines.add(" " + String.join("\t", phrase.words()) + (comment.isEmpty() ? "" : "\t;" + Words.oneLine(comment)));
    }

    private void demands() {
        DemandFactors factors = DemandFactors.of(model);
        for (Junction junction : Groups.of(model).junctions().toList()) {
            for (Demand demand : junction.demands().isEmpty() ? List.of(Demand.of(0)) : junction.demands()) {
                boolean counts = factors.factorWithoutMultiplier(junction.group(), demand.group()) != 0;
                if (!counts && demand.average() != 0) {
                    findings.addGrouped(Problem.warning("a demand of {0} is off, and is written as 0", junction.id()));
                }
                if (!demand.equals(Demand.of(demand.average())
                        .withPattern(demand.pattern())
                        .withGroup(demand.group()))) {
                    findings.addGrouped(Problem.warning(
                            "the day, leakage, correction and growth factors of {0} are not in the file",
                            junction.id()));
                }
                add(
                        Phrase.of()
                                .andName(junction.id())
                                .and(units, Dimension.FLOW, counts ? demand.average() : 0)
                                .andName(demand.pattern()),
                        demand.group());
            }
        }
    }

    /** EPANET's window knows no sets and nothing that is disabled, so only what is on is written. */
    private void operation() {
        List<Control> controls = new ArrayList<>();
        for (Control control : model.controls()) {
            if (!control.enabled() || !isOn(control.set())) {
                findings.addGrouped(Problem.warning(
                        "a control of {0} is off, and is left out",
                        control.action().target()));
            } else if (control.trigger() instanceof Trigger.Flow || control.action() instanceof Action.SetHead) {
                findings.addGrouped(Problem.warning(
                        "a control of {0} sets a head or watches a flow, which EPANET cannot; it is left out",
                        control.action().target()));
            } else {
                controls.add(StandIns.withLimit(control.withSet(null), model, node -> false));
            }
        }
        lines.addAll(new ControlText(model, false).write(controls));
        lines.addAll(List.of("", "[RULES]"));
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : model.rules()) {
            if (rule.enabled() && isOn(rule.set())) {
                rules.add(rule.withSet(null));
            } else {
                findings.addGrouped(Problem.warning("rule {0} is off, and is left out", rule.id()));
            }
        }
        new RuleText(model, false)
                .write(rules)
                .forEach(rule -> lines.addAll((rule + "\n\n").lines().toList()));
        if (model.options().get(Options.SETTINGS_ARE_HEADS) && !(controls.isEmpty() && rules.isEmpty())) {
            findings.add(
                    Problem.warning("this model gives pressure settings as heads; EPANET will read them as pressures"));
        }
    }

    private boolean isOn(@Nullable String set) {
        return !model.options().get(Options.ALL_CONTROLS_OFF) && ControlSets.isOn(model, set);
    }

    private void listTheRest(Set<Category> categories) {
        for (Change change : Derived.scenario("", "", base, model).changes()) {
            if (categoryOf(change).filter(categories::contains).isEmpty()) {
                findings.add(Derived.leftOut(change));
            }
        }
    }

    private Optional<Category> categoryOf(Change change) {
        if (change instanceof Change.OfField set) {
            Element element = model.find(set.element()).orElseThrow();
            Field<?> field = Fields.withKey(set.field()).orElseThrow();
            if (element instanceof Junction
                    && Fields.sections(element).stream()
                            .anyMatch(section -> section.topic() == Fields.Topic.DEMAND
                                    && section.fields().contains(field))) {
                return Optional.of(Category.DEMANDS);
            }
            return Stream.<FieldLine<?>>concat(Stream.of(DIAMETERS, ROUGHNESS), FieldLine.QUALITY.stream())
                    .filter(line -> line.field().equals(field) && !(element instanceof Valve))
                    .map(line -> Category.valueOf(line.section()))
                    .findFirst();
        }
        boolean operation = change instanceof Change.OfControls
                || change instanceof Change.OfRules
                || (change instanceof Change.Put put && put.element() instanceof ControlSet);
        return operation ? Optional.of(Category.CONTROLS) : Optional.empty();
    }
}
