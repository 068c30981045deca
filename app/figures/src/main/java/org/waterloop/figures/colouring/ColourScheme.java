package org.waterloop.figures.colouring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.figures.legend.Classes;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.model.Problem;

/**
 * All that a user has set about colours. It belongs to no model; {@link Colouring} fits it to one.
 *
 * @param classes the legends that were changed; of two that suit a measure, the later counts
 * @param rules a later one paints over an earlier one
 */
public record ColourScheme(Choice choice, List<Classes> classes, List<ColourRule> rules, LegendLayout layout) {
    public ColourScheme {
        classes = List.copyOf(classes);
        rules = List.copyOf(rules);
    }

    public static ColourScheme of(Choice choice) {
        return new ColourScheme(choice, List.of(), List.of(), LegendLayout.STANDARD);
    }

    public ColourScheme withChoice(Choice other) {
        return new ColourScheme(other, classes, rules, layout);
    }

    public ColourScheme withRules(List<ColourRule> others) {
        return new ColourScheme(choice, classes, others, layout);
    }

    public ColourScheme withLayout(LegendLayout other) {
        return new ColourScheme(choice, classes, rules, other);
    }

    public Optional<Classes> classesFor(Measure measure, Situation situation) {
        return classes.stream().filter(own -> own.suits(measure, situation)).reduce((earlier, later) -> later);
    }

    public ColourScheme withClasses(Classes changed) {
        Stream<Classes> others = classes.stream()
                .filter(own ->
                        !own.measure().equals(changed.measure()) || !own.unit().equals(changed.unit()));
        return new ColourScheme(
                choice, Stream.concat(others, Stream.of(changed)).toList(), rules, layout);
    }

    public ColourScheme withStandardClasses(Measure measure, Situation situation) {
        return new ColourScheme(
                choice,
                classes.stream().filter(own -> !own.suits(measure, situation)).toList(),
                rules,
                layout);
    }

    /** Takes the place of an earlier scheme, but keeps its legends for measures about which this one is silent. */
    public ColourScheme over(ColourScheme earlier, Situation situation) {
        ColourScheme merged = new ColourScheme(choice, earlier.classes, rules, layout);
        for (Measure measure : choice.measures()) {
            merged = merged.withStandardClasses(measure, situation);
        }
        for (Classes own : classes) {
            merged = merged.withClasses(own);
        }
        return merged;
    }

    /** Says which parts cannot be shown, because the situation lacks their quantity. */
    public List<Problem> lacking(Situation situation, Wording wording) {
        List<Problem> notices = new ArrayList<>();
        for (Measure measure : choice.measures()) {
            String label = wording.of(measure.attribute().label());
            if (!Measures.has(measure, situation)) {
                notices.add(Problem.notice("there are no values of {0} to colour by", label));
            } else if (classesFor(measure, situation).isEmpty()) {
                classes.stream()
                        .filter(own -> own.isFor(measure, situation))
                        .forEach(own -> notices.add(Problem.notice(
                                "the legend of {0} is in {1}, which does not suit this model", label, own.unit())));
            }
        }
        rules.stream()
                .filter(rule -> rule.bind(situation).isEmpty())
                .forEach(rule -> notices.add(
                        Problem.notice("there are no values for the rule “{0}”", rule.filter(wording, situation))));
        return notices;
    }
}
