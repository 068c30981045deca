package org.waterloop.figures.security;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Dimension;
import org.waterloop.model.Link;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.security.Assessment;
import org.waterloop.study.security.Consequence;
import org.waterloop.study.security.Impact;
import org.waterloop.study.security.LowPressure;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.SupplySecurity;
import org.waterloop.study.security.Verdict;

/** A study of supply security on the map. */
public record SecurityColours(Wording wording) {
    private static final double BOLD = 5;

    /** Each link has the verdict of the worst outage that it is part of, and so has each inflow. */
    public Overlay byVerdict(Assessment assessment) {
        return new Overlay(byVerdict(assessment, Outage::inflows), byVerdict(assessment, Outage::links));
    }

    private Shading byVerdict(Assessment assessment, Function<Outage, List<String>> parts) {
        Map<String, Consequence> worst = worst(assessment, parts);
        Shading shading = Shading.titled(wording.of("If it is out"));
        for (Verdict verdict : Verdict.values()) {
            String text = new SecurityWords(wording).verdict(verdict);
            Shade shade = switch (verdict) {
                case FAIL -> Shade.bad(text).withWidth(BOLD);
                case UNSOLVED -> Shade.unknown(text).withWidth(BOLD);
                case SMALL_CLUSTER -> Shade.doubtful(text);
                case PASS -> Shade.good(text);
            };
            shading = shading.with(shade, having(worst, verdict));
        }
        return shading;
    }

    /** In classes a factor of ten apart, since a street and a town differ that much. */
    public Overlay byShortfall(Assessment assessment) {
        return new Overlay(byShortfall(assessment, Outage::inflows), byShortfall(assessment, Outage::links));
    }

    private Shading byShortfall(Assessment assessment, Function<Outage, List<String>> parts) {
        Map<String, Consequence> worst = worst(assessment, parts);
        if (worst.isEmpty()) {
            return Shading.NONE;
        }
        Unit unit = Units.of(assessment.study().model().options()).unit(Dimension.VOLUME);
        double most = assessment.consequences().stream()
                .filter(each -> each.verdict() != Verdict.UNSOLVED)
                .mapToDouble(each -> unit.fromModel(each.shortfall()))
                .reduce(10, Math::max);
        double top = Math.pow(10, Math.floor(Math.log10(most)));
        Map<String, Double> values = new HashMap<>();
        worst.forEach((name, each) -> values.put(name, unit.fromModel(each.shortfall())));
        return Shading.ofValues(
                        wording.of("Not delivered if it is out ({0})", unit.symbol()),
                        values,
                        List.of(top / 1000, top / 100, top / 10, top),
                        Ramp.NODES.reversed(),
                        wording)
                .with(Shade.unknown(wording.of("Not solved")).withWidth(BOLD), having(worst, Verdict.UNSOLVED));
    }

    public Overlay lowPressures(SupplySecurity study) {
        String least =
                new SecurityWords(wording).number(study.rule().leastPressure() * SupplyRule.KILOPASCALS_PER_METRE);
        return Overlay.ofNodes(Shading.titled(wording.of("Lowest pressure") + " (kPa)")
                .with(
                        Shade.bad(wording.of("below {0}", least)).withWidth(8),
                        study.lowPressures().stream().map(LowPressure::node).toList()));
    }

    /** The nodes that are short, with the links that lead to them, and the part that is out. */
    public Overlay impact(Impact impact, SupplySecurity study) {
        SecurityWords words = new SecurityWords(wording);
        double due = study.rule().share();
        String low = words.number(Math.rint(100 * due / 3));
        String high = words.number(100 * due);
        double third = Math.rint(100 * due / 3) / 100;
        Shading nodes = Shading.titled(wording.of("Share supplied (%)"))
                .with(Shade.good(high + " – 100"), between(impact, due, 1))
                .with(Shade.doubtful(low + " – " + high), between(impact, third, due))
                .with(Shade.bad(wording.of("below {0}", low)), between(impact, 0, third));
        Map<String, Shade> links = new HashMap<>();
        for (Link link : study.model().links()) {
            Stream.of(link.from(), link.to())
                    .flatMap(end -> Stream.ofNullable(nodes.byName().get(end)))
                    .max(Comparator.comparingInt(nodes.shades()::indexOf))
                    .ifPresent(shade -> links.put(link.id(), shade));
        }
        Outage outage = impact.consequence().outage();
        Shade out = new Shade(words.name(outage), Palette.LIGHT.selection(), Palette.DARK.selection(), 8);
        return new Overlay(
                nodes.with(out, outage.inflows()),
                new Shading(wording.of("Taken out"), List.of(), links).with(out, outage.links()));
    }

    private static List<String> between(Impact impact, double from, double below) {
        return impact.affected().stream()
                .filter(each -> each.share() >= from && each.share() < below)
                .map(Impact.Affected::node)
                .toList();
    }

    private static Map<String, Consequence> worst(Assessment assessment, Function<Outage, List<String>> parts) {
        Map<String, Consequence> worst = new HashMap<>();
        assessment
                .consequences()
                .forEach(each -> parts.apply(each.outage()).forEach(name -> worst.putIfAbsent(name, each)));
        return worst;
    }

    private static List<String> having(Map<String, Consequence> worst, Verdict verdict) {
        return worst.entrySet().stream()
                .filter(entry -> entry.getValue().verdict() == verdict)
                .map(Map.Entry::getKey)
                .toList();
    }
}
