package org.waterloop.figures.security;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.printable.Passage;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.operation.Timing;
import org.waterloop.study.security.Assessment;
import org.waterloop.study.security.SupplyRule;

/** What a study rests on, and which of its figures come from the decree. */
final class Assumptions {
    private final Assessment assessment;
    private final Model model;
    private final SupplyRule rule;
    private final Wording wording;
    private final SecurityWords words;

    Assumptions(Assessment assessment, Wording wording) {
        this.assessment = assessment;
        this.wording = wording;
        model = assessment.study().model();
        rule = assessment.study().rule();
        words = new SecurityWords(wording);
    }

    List<Passage> ofRule() {
        SupplyRule dutch = SupplyRule.DUTCH;
        double kilo = SupplyRule.KILOPASCALS_PER_METRE;
        return List.of(
                new Passage.Fact(
                        wording.of("Share to deliver"), figure(100 * rule.share(), 100 * dutch.share(), "%", 52)),
                new Passage.Fact(
                        wording.of("Size of a cluster"),
                        figure(rule.households(), dutch.households(), wording.of("households"), 52)),
                new Passage.Fact(
                        wording.of("Least pressure"),
                        figure(kilo * rule.leastPressure(), kilo * dutch.leastPressure(), "kPa", 45) + " "
                                + wording.of(
                                        "It is checked at ground level, at the modelled demand; no extra draw is added.")),
                new Passage.Fact(
                        wording.of("Use of a household"),
                        wording.of(
                                "{0} litres a day. This is an assumption of the study; the decree gives no figure.",
                                words.number(1000 * rule.householdUse()))),
                new Passage.Fact(wording.of("Clusters"), clusters()),
                new Passage.Paragraph(wording.of(
                        "The decree prescribes no method of calculation. Check its present text before quoting it.")));
    }

    List<Passage> ofCalculation() {
        Unit volume = Units.of(model.options()).unit(Dimension.VOLUME);
        return List.of(
                new Passage.Fact(
                        wording.of("Network"),
                        wording.of(
                                "{0} nodes and {1} links.",
                                model.nodes().size(), model.links().size())),
                new Passage.Fact(wording.of("Taken out"), parts()),
                new Passage.Fact(wording.of("Period"), period()),
                new Passage.Fact(
                        wording.of("Demand"),
                        wording.of(
                                "{0} {1} in the period.",
                                wording.numerals()
                                        .fixed(
                                                volume.fromModel(assessment
                                                        .study()
                                                        .undisturbed()
                                                        .required()),
                                                1),
                                volume.symbol())),
                new Passage.Fact(wording.of("Dependence on pressure"), threshold()));
    }

    private String figure(double used, double decreed, String unit, int article) {
        String value = words.number(used) + " " + unit;
        return words.number(used).equals(words.number(decreed))
                ? wording.of("{0}, as in article {1} of the Drinkwaterbesluit.", value, article)
                : wording.of(
                        "{0}, chosen for this study; article {1} of the Drinkwaterbesluit has {2}.",
                        value, article, words.number(decreed) + " " + unit);
    }

    private String clusters() {
        long groups = junctions()
                .map(junction -> junction.group().strip())
                .filter(group -> !group.isEmpty())
                .distinct()
                .count();
        return (rule.byGroups() && groups > 0
                        ? wording.of("The node groups ({0}), and other nodes that are short side by side.", groups)
                        : wording.of("Nodes that are short side by side."))
                + " " + wording.of("This too is an assumption of the study.");
    }

    private String parts() {
        String parts = switch (assessment.parts()) {
            case PIPES -> wording.of("pipes");
            case LINKS -> wording.of("pipes, pumps and valves");
            case SECTIONS -> wording.of("valve sections");
            case SOURCES -> wording.of("sources, tanks and pumping stations");
        };
        int count = assessment.consequences().size();
        return assessment.all()
                ? wording.of("All {0} ({1}), one at a time and for the whole period.", parts, count)
                : wording.of("Chosen {0} ({1}), one at a time and for the whole period.", parts, count);
    }

    private String period() {
        Duration start = model.options().get(Options.START);
        Duration stop = Duration.ofSeconds(Timing.of(model).stop());
        if (start.equals(stop)) {
            return wording.of("A single moment, which counts as an hour: {0}.", words.moment(model, start));
        }
        return wording.of(
                        "From {0} to {1}, with the tanks starting at their initial levels.",
                        words.moment(model, start), words.moment(model, stop))
                + " "
                + (assessment.maximumDay()
                        ? wording.of(
                                "It is the day with the most demand in the model, which stands in for the maximum day.")
                        : wording.of("It was chosen for this study."));
    }

    private String threshold() {
        Options options = model.options();
        Unit unit = Units.of(options).unit(Dimension.PRESSURE);
        long own = junctions()
                .filter(junction -> junction.pressureThreshold() != null)
                .count();
        String general = options.get(Options.PRESSURE_DRIVEN)
                ? wording.of(
                        "All demand is delivered from {0} {2} and none below {1} {2}; between them the exponent is {3}.",
                        words.number(unit.fromModel(options.get(Options.PRESSURE_THRESHOLD))),
                        words.number(unit.fromModel(options.get(Options.MINIMUM_PRESSURE))),
                        unit.symbol(),
                        words.number(options.get(Options.PRESSURE_EXPONENT)))
                : wording.of("There is no general threshold.");
        return own == 0 ? general : general + " " + wording.of("Nodes with a threshold of their own: {0}.", own);
    }

    private Stream<Junction> junctions() {
        return model.nodes().stream().filter(Junction.class::isInstance).map(Junction.class::cast);
    }
}
