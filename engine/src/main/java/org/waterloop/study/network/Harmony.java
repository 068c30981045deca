package org.waterloop.study.network;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.waterloop.hydraulics.law.EquivalentRoughness;
import org.waterloop.model.Demand;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.Element;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Inheritance;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.operation.Timing;

/** Rewrites another model so that it means the same under our options, or says why it cannot. */
final class Harmony {
    /** Options whose difference is converted, or does not change what a network does. */
    private static final Set<Option<?>> SETTLED = Set.of(
            Options.HEAD_LOSS_FORMULA,
            Options.SETTINGS_ARE_HEADS,
            Options.EMITTER_EXPONENT,
            Options.PRESSURE_DRIVEN,
            Options.PRESSURE_THRESHOLD,
            Options.DEMAND_MULTIPLIER,
            Options.DEFAULT_PATTERN,
            Options.PATTERN_STEP,
            Options.PATTERN_START,
            Options.BULK_COEFFICIENT,
            Options.WALL_COEFFICIENT);

    private static final Set<Option.Topic> HARMLESS =
            EnumSet.of(Option.Topic.PROJECT, Option.Topic.SOLVER, Option.Topic.REPORT);
    private static final List<Field<Double>> INHERITED = List.of(
            NodeFields.PRESSURE_THRESHOLD,
            NodeFields.TANK_COEFFICIENT,
            LinkFields.BULK_COEFFICIENT,
            LinkFields.WALL_COEFFICIENT);

    private final List<Problem> notes = new ArrayList<>();
    private Model ours;
    private Model theirs;

    Harmony(Model ours, Model theirs) {
        this.ours = ours;
        this.theirs = theirs;
        units();
        formula();
        emitters();
        patternSteps();
        demands();
        settings();
        INHERITED.forEach(this::spellOut);
        otherOptions();
        ProblemException.throwIfErrors(notes);
    }

    Model ours() {
        return ours;
    }

    Model theirs() {
        return theirs;
    }

    List<Problem> notes() {
        return notes;
    }

    private boolean differ(Option<?> option) {
        return !ours.options().find(option).equals(theirs.options().find(option));
    }

    private void units() {
        FlowUnit unit = ours.options().get(Options.FLOW_UNIT);
        if (differ(Options.FLOW_UNIT)) {
            notes.add(Problem.notice(
                    "their values are converted from {0} to {1}",
                    theirs.options().get(Options.FLOW_UNIT).unit().symbol(),
                    unit.unit().symbol()));
        }
        if (unit.isMetric() != theirs.options().get(Options.FLOW_UNIT).isMetric()) {
            notes.add(Problem.warning("their coordinates are not converted, so check that the two maps fit"));
        }
    }

    private void formula() {
        HeadLossFormula wanted = ours.options().get(Options.HEAD_LOSS_FORMULA);
        HeadLossFormula present = theirs.options().get(Options.HEAD_LOSS_FORMULA);
        if (wanted != present && wanted.isDarcyWeisbach() && present.isDarcyWeisbach()) {
            notes.add(Problem.notice("their pipes keep their roughness under {0}", wanted.label()));
        } else if (wanted != present) {
            theirs = EquivalentRoughness.convert(theirs, wanted).applyTo(theirs);
            notes.add(Problem.warning(
                    "their roughnesses are converted from {0} to {1}; the head losses agree at {2} m/s only",
                    present.label(), wanted.label(), EquivalentRoughness.VELOCITY));
        }
    }

    private void emitters() {
        if (differ(Options.EMITTER_EXPONENT) && hasEmitters(theirs)) {
            if (hasEmitters(ours)) {
                notes.add(Problem.error(
                        "both networks have emitters, with different exponents; give them the same exponent first"));
            }
            ours = ours.with(Options.EMITTER_EXPONENT, theirs.options().get(Options.EMITTER_EXPONENT));
        }
    }

    private static boolean hasEmitters(Model model) {
        return model.nodes().stream().anyMatch(node -> node instanceof Junction junction && junction.emitter() != 0);
    }

    private void patternSteps() {
        Timing our = Timing.of(ours.options());
        Timing their = Timing.of(theirs.options());
        if (our.patternStart() != their.patternStart()
                && theirs.all(Table.DAY_FACTORS).stream().anyMatch(Harmony::varies)) {
            notes.add(
                    Problem.error(
                            "their day patterns cannot be moved to our pattern start; give the networks the same pattern start first"));
        }
        if (Stream.concat(theirs.all(Table.PATTERNS).stream(), theirs.all(Table.QUALITY_PATTERNS).stream())
                .noneMatch(Harmony::varies)) {
            return;
        }
        long step = PatternSteps.commonStep(
                our.patternStep(), their.patternStep(), our.patternStart() - their.patternStart());
        if (step != our.patternStep() || step != their.patternStep()) {
            notes.add(Problem.notice(
                    "the pattern step becomes {0}, and the patterns are divided to match", Duration.ofSeconds(step)));
        }
        ours = PatternSteps.restep(ours, step, our.patternStart());
        theirs = PatternSteps.restep(theirs, step, our.patternStart());
    }

    private static boolean varies(Pattern pattern) {
        return pattern.factors().stream().distinct().count() > 1;
    }

    private void demands() {
        double our = ours.options().get(Options.DEMAND_MULTIPLIER);
        double their = theirs.options().get(Options.DEMAND_MULTIPLIER);
        if (our != their && our == 0) {
            notes.add(Problem.error("our demand multiplier is 0, which would end their demands too"));
        } else if (our != their) {
            changeDemands(
                    junction -> !junction.group().equals(DemandFactors.FIXED),
                    demand -> demand.withAverage(demand.average() * their / our));
            notes.add(Problem.notice(
                    "their demands are multiplied by {0}, to make up for their own demand multiplier", their / our));
        }
        boolean followed = theirs.nodes().stream()
                .anyMatch(node -> node instanceof Junction junction
                        && junction.demands().stream().anyMatch(Harmony::followsDefault));
        if (followed
                && (differ(Options.DEFAULT_PATTERN) || !defaultFactors(ours).equals(defaultFactors(theirs)))) {
            String name = theirs.options()
                    .find(Options.DEFAULT_PATTERN)
                    .orElseGet(() -> FreshNames.in(Table.PATTERNS, ours, theirs).number());
            if (!theirs.all(Table.PATTERNS).has(name)) {
                theirs = theirs.with(Table.PATTERNS, Pattern.of(name, 1));
            }
            changeDemands(junction -> true, demand -> followsDefault(demand) ? demand.withPattern(name) : demand);
        }
    }

    private static boolean followsDefault(Demand demand) {
        return demand.pattern() == null && demand.average() != 0;
    }

    private static Optional<List<Double>> defaultFactors(Model model) {
        return model.options()
                .find(Options.DEFAULT_PATTERN)
                .flatMap(model.all(Table.PATTERNS)::find)
                .map(Pattern::factors);
    }

    private void changeDemands(Predicate<Junction> where, UnaryOperator<Demand> change) {
        theirs = theirs.withAll(
                Table.NODES,
                theirs.nodes().stream()
                        .map(node -> node instanceof Junction junction && where.test(junction)
                                ? junction.withDemands(
                                        junction.demands().stream().map(change).toList())
                                : node)
                        .toList());
    }

    private void settings() {
        if (differ(Options.SETTINGS_ARE_HEADS)) {
            theirs = SettingDatum.turn(theirs);
        }
    }

    /** What their elements took from their options becomes the elements' own. */
    private void spellOut(Field<Double> field) {
        Optional<Double> inherited = Inheritance.of(field, theirs.options());
        if (inherited.isPresent() && !inherited.equals(Inheritance.of(field, ours.options()))) {
            theirs = spellOut(
                    spellOut(theirs, Table.NODES, field, inherited.get()), Table.LINKS, field, inherited.get());
        }
    }

    private static <T extends Element> Model spellOut(Model model, Table<T> table, Field<Double> field, double value) {
        return model.withAll(
                table,
                model.all(table).stream()
                        .map(element -> field.appliesTo(element) && field.read(element) == null
                                ? table.type().cast(field.write(element, value))
                                : element)
                        .toList());
    }

    private void otherOptions() {
        for (Option<?> option : Options.all()) {
            boolean idle =
                    option.topic() == Option.Topic.QUALITY && theirs.options().get(Options.QUALITY) == QualityKind.NONE;
            if (differ(option) && !idle && !SETTLED.contains(option) && !HARMLESS.contains(option.topic())) {
                notes.add(Problem.warning(
                        "the option “{0}” differs, and ours holds for both networks", Message.of(option.label())));
            }
        }
    }
}
