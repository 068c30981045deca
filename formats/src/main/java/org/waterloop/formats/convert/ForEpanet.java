package org.waterloop.formats.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.waterloop.formats.companion.Translation;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Groups;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Premise;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.field.References;
import org.waterloop.simulation.operation.Timing;

/** Says a model in what EPANET 2.3 has. */
public final class ForEpanet {
    /** EPANET has no limit on the change in head, so it needs a finer one on flows than ALEID to come as close. */
    private static final double ACCURACY = 1e-4;

    private static final int TRIALS = 200;

    private ForEpanet() {}

    /** Of a model with errors only the names are changed. */
    public static Translation translate(Model model) {
        Workbench bench = new Workbench(model);
        if (CommonSteps.begin(bench)) {
            Timeline timeline = timeline(bench.model());
            CommonSteps.unroll(bench, timeline, false);
            bench.take(step -> Boundaries.headPatterns(step, timeline));
            bench.take(step -> Tanks.fitCurves(step, false, Integer.MAX_VALUE));
            bench.take(Tanks::lowerCellars);
            bench.take(ForEpanet::controls);
            bench.take(EpanetLinks::hydrants);
            bench.take(EpanetLinks::curves);
            bench.take(EpanetLinks::pipes);
            bench.take(EpanetLinks::valves);
            bench.take(ForEpanet::thresholds);
            bench.take(ForEpanet::options);
            bench.take(ForEpanet::looseNodes);
            bench.dropReplaced();
        }
        return new Translation(
                bench.model(), Naming.forEpanet(bench), bench.notes().problems());
    }

    private static Timeline timeline(Model model) {
        Timing timing = Timing.of(model);
        long[] heads = model.controls().stream()
                .filter(control -> control.enabled()
                        && control.action() instanceof Action.SetHead set
                        && model.nodes().get(set.node()) instanceof Reservoir)
                .flatMapToLong(control -> Timeline.firings(control.trigger(), timing))
                .toArray();
        return new Timeline(model, timing.start(), heads.length > 0 || Timeline.hasDays(model), LongStream.of(heads));
    }

    private static void controls(Workbench bench) {
        Model model = bench.model();
        Predicate<String> isFixed =
                name -> model.nodes().get(name) instanceof Reservoir fixed && fixed.elevation() != fixed.head();
        List<Control> controls = new ArrayList<>();
        List<Rule> rules = new ArrayList<>(model.rules());
        // ALEID's controls on a head overrule those on time, and in EPANET the last one does.
        List<Control> ordered = new ArrayList<>(model.controls());
        ordered.sort(Comparator.comparing(control -> control.trigger() instanceof Trigger.Head));
        for (Control control : ordered) {
            Control level = StandIns.withLimit(control, model, node -> false);
            boolean onFixedHead = level.trigger() instanceof Trigger.Pressure at
                    && model.nodes().get(at.node()) instanceof Reservoir;
            if (control.action() instanceof Action.SetHead) {
                bench.notes()
                        .warning(
                                "{0}: left out, since EPANET can only set the head of a fixed head, at given times",
                                Notes.of(control));
            } else if (onFixedHead || control.trigger() instanceof Trigger.Flow) {
                bench.notes()
                        .warning(
                                "{0}: a control on a flow or a fixed head becomes a rule, which acts one rule step later and ignores the direction of a flow",
                                Notes.of(control));
                rules.add(Conditions.asRule(control, "control_" + (rules.size() + 1), model));
            } else {
                controls.add(level);
            }
        }
        rules.replaceAll(rule -> Conditions.changed(rule, premise -> Tanks.byHead(premise, model, isFixed))
                .withId(Naming.ruleName(rule.id())));
        for (Rule rule : List.copyOf(rules)) {
            if (rule.conditions().stream()
                    .flatMap(List::stream)
                    .anyMatch(premise ->
                            premise instanceof Premise.OfLink test && test.variable() == Premise.LinkVariable.POWER)) {
                bench.notes().warning("{0}: left out, since EPANET cannot test the power of a pump", Notes.of(rule));
                rules.remove(rule);
            }
        }
        bench.set(model.withControls(controls).withRules(rules));
    }

    /** EPANET has one threshold, so all get the one under which most water is asked for. */
    private static void thresholds(Workbench bench) {
        List<Junction> junctions = Groups.of(bench.model()).junctions().toList();
        if (junctions.stream().allMatch(junction -> junction.pressureThreshold() == null)) {
            return;
        }
        double global = bench.get(Options.PRESSURE_DRIVEN) ? bench.get(Options.PRESSURE_THRESHOLD) : 0;
        Function<Junction, Double> thresholdOf =
                junction -> Objects.requireNonNullElse(junction.pressureThreshold(), global);
        ToDoubleFunction<Junction> use = junction -> junction.demands().stream()
                .mapToDouble(demand -> Math.max(0, demand.average()))
                .sum();
        double chosen = junctions.stream()
                .collect(Collectors.groupingBy(thresholdOf, TreeMap::new, Collectors.summingDouble(use)))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        Unit unit = Units.of(bench.model().options()).unit(Dimension.PRESSURE);
        for (Junction junction : junctions) {
            if (thresholdOf.apply(junction) != chosen && use.applyAsDouble(junction) > 0) {
                bench.notes()
                        .warning(
                                "{0}: EPANET has one pressure threshold for all nodes, here {1} {2}; the demand differs when the pressure is low",
                                ElementId.node(junction.id()), unit.fromModel(chosen), unit.symbol());
            }
        }
        bench.change(Table.NODES, Junction.class, junction -> junction.withPressureThreshold(null));
        bench.set(Options.PRESSURE_DRIVEN, true);
        bench.set(Options.PRESSURE_THRESHOLD, chosen);
    }

    private static void options(Workbench bench) {
        if (bench.get(Options.HEAD_LOSS_FORMULA) == HeadLossFormula.COLEBROOK_WHITE) {
            bench.notes()
                    .warning(
                            "EPANET approximates {0} by Swamee-Jain, so friction losses differ by about 1 %, and by up to 3 % at low flows",
                            "Colebrook-White");
            bench.set(Options.HEAD_LOSS_FORMULA, HeadLossFormula.SWAMEE_JAIN);
        }
        if (bench.get(Options.HEAD_CHANGE) > 0) {
            bench.set(Options.ACCURACY, Math.min(ACCURACY, bench.get(Options.ACCURACY)));
            bench.set(Options.TRIALS, Math.max(TRIALS, bench.get(Options.TRIALS)));
            bench.set(Options.HEAD_CHANGE, 0.0);
        }
        for (Link link : bench.model().links()) {
            if (link instanceof Pump pump
                    && pump.curve() == null
                    && bench.get(Options.FLOW_UNIT).isMetric()) {
                bench.notes()
                        .warning(
                                "{0}: in metric units EPANET 2.3.5 delivers 1.341 times the stated power",
                                ElementId.link(pump.id()));
            }
        }
    }

    private static void looseNodes(Workbench bench) {
        Model model = bench.model();
        Set<ElementId> loose = new LinkedHashSet<>();
        model.nodes().forEach(node -> loose.add(ElementId.node(node.id())));
        model.links()
                .forEach(link -> List.of(link.from(), link.to()).forEach(end -> loose.remove(ElementId.node(end))));
        if (!loose.isEmpty() && !model.links().isEmpty()) {
            Set<ElementId> named = Set.copyOf(References.in(model));
            for (ElementId node : loose) {
                if (named.contains(node)) {
                    bench.notes().warning("{0}: EPANET refuses a node without a link; connect or remove it", node);
                } else {
                    bench.notes().notice("{0}: left out, since EPANET refuses a node without a link", node);
                }
            }
            loose.removeAll(named);
            bench.drop(Table.NODES, loose);
        }
    }
}
