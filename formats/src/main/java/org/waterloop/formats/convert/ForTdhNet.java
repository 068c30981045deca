package org.waterloop.formats.convert;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.waterloop.formats.companion.Translation;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Problem;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.check.Validation;
import org.waterloop.model.field.References;
import org.waterloop.simulation.operation.Timing;

/** Says a model in what TdhNet has, and tells what that changes. */
public final class ForTdhNet {
    private ForTdhNet() {}

    /** The function gives the nearest model that a TdhNet file holds. Of a model with errors only the names are changed. */
    public static Translation translate(Model model, UnaryOperator<Model> nearest) {
        Workbench bench = new Workbench(model);
        if (Validation.of(model).stream().noneMatch(Problem::isError)) {
            bench.take(ForTdhNet::limitsAsHeads);
            bench.set(nearest.apply(bench.model()));
            formula(model, bench.notes());
            model.links().forEach(link -> tell(link, bench.notes()));
            model.nodes().forEach(node -> tell(node, model, bench.notes()));
            patterns(model, bench);
            operation(model, bench);
            tidy(model, bench);
        }
        return new Translation(
                bench.model(), Naming.forTdhNet(bench), bench.notes().problems());
    }

    /** Tanks and fixed grades have no ground in TdhNet, so a level would be measured from somewhere else. */
    private static void limitsAsHeads(Workbench bench) {
        Model model = bench.model();
        Predicate<String> isFixed = name -> !(model.nodes().get(name) instanceof Junction);
        bench.set(model.withControls(model.controls().stream()
                        .map(control -> control.trigger() instanceof Trigger.Pressure at && isFixed.test(at.node())
                                ? StandIns.withLimit(control, model, node -> true)
                                : control)
                        .toList())
                .withRules(model.rules().stream()
                        .map(rule -> Conditions.changed(rule, premise -> Tanks.byHead(premise, model, isFixed)))
                        .toList()));
    }

    /** Leaves out what has done its work, so that it is not reported as lost. */
    private static void tidy(Model original, Workbench bench) {
        bench.set(
                Options.HYDRAULIC_STEP,
                Duration.ofSeconds(Timing.of(bench.model()).hydraulicStep()));
        List.of(Options.PATTERN_STEP, Options.PATTERN_START, Options.YEAR).forEach(option -> bench.set(option, null));
        Set<ElementId> replaced = new HashSet<>(References.in(original));
        References.in(bench.model()).forEach(replaced::remove);
        List.of(Table.PATTERNS, Table.DAY_FACTORS, Table.QUALITY_PATTERNS)
                .forEach(table -> bench.drop(table, replaced));
        // A scenario knows a demand by its place in the list.
        if (bench.model().all(Table.SCENARIOS).isEmpty()) {
            bench.change(Table.NODES, Junction.class, junction -> {
                double own = junction.demands().stream()
                        .filter(demand -> demand.group().isEmpty())
                        .mapToDouble(Demand::average)
                        .sum();
                Stream<Demand> points = junction.demands().stream()
                        .filter(demand -> !demand.group().isEmpty());
                return junction.withDemands(Stream.concat(own == 0 ? Stream.empty() : Stream.of(Demand.of(own)), points)
                        .toList());
            });
        }
    }

    private static void formula(Model model, Notes notes) {
        HeadLossFormula formula = model.options().get(Options.HEAD_LOSS_FORMULA);
        if (formula == HeadLossFormula.CHEZY_MANNING) {
            notes.warning("{0} becomes Hazen-Williams, with the same loss at 1 m/s", Message.of(formula.label()));
        }
    }

    private static void tell(Link link, Notes notes) {
        ElementId id = ElementId.link(link.id());
        if (link instanceof Hydrant) {
            notes.warning(
                    "{0}: the hydrant becomes a general purpose valve, through which water can also flow back", id);
        } else if (link instanceof Valve valve && valve.type() == ValveType.TCV) {
            notes.notice("{0}: the throttle valve becomes a minor loss", id);
        } else if (link instanceof Valve valve && (valve.type() == ValveType.PBV || valve.type() == ValveType.PCV)) {
            notes.warning("{0}: TdhNet has no such valve, so it becomes an open pipe", id);
        }
    }

    private static void tell(Node node, Model model, Notes notes) {
        if (node instanceof Tank tank
                && tank.levels().minimum() > tank.elevation()
                && model.options().get(Options.QUALITY) != QualityKind.NONE) {
            notes.warning(
                    "{0}: the water below its lowest level is left out, so its quality may differ",
                    ElementId.node(tank.id()));
        }
    }

    private static void patterns(Model model, Workbench bench) {
        if (Timing.of(model).isTimeless()) {
            return;
        }
        boolean followed = bench.model().all(Table.SITUATIONS).size()
                > model.all(Table.SITUATIONS).size();
        for (ElementId id : References.in(model)) {
            if (model.find(id).orElse(null) instanceof Pattern pattern
                    && pattern.factors().size() > 1) {
                if (followed) {
                    bench.notes().notice("{0}: written as change situations", id);
                } else {
                    bench.notes().warning("{0}: left out, so the results may differ", id);
                }
            }
        }
    }

    private static void operation(Model model, Workbench bench) {
        int lost = model.controls().size()
                + model.rules().size()
                - bench.model().controls().size()
                - bench.model().rules().size();
        if (lost > 0) {
            bench.notes().warning("controls and rules that set a valve which TdhNet lacks are left out: {0}", lost);
        }
    }
}
