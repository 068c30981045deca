package org.waterloop.desktop.tapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.simulation.Snapshot;
import org.waterloop.study.fire.FireAnswer;
import org.waterloop.study.fire.FireQuestion;

/** The map of a study of fire flow: all sites at once, or the network during one fire. */
final class FireColours {
    /** Of the dots that must be found among all others, in points. */
    private static final double MARK = 16;

    private static final int FEW = 100;

    private FireColours() {}

    static Overlay overview(FireStudy.Run run) {
        FireQuestion question = run.study().question();
        Amounts amounts = Amounts.of(run.model());
        boolean flows = question.sought() == FireQuestion.Sought.FLOW;
        Map<String, Double> values = new HashMap<>();
        List<String> unsolved = new ArrayList<>();
        List<String> harming = new ArrayList<>();
        for (FireAnswer answer : run.answers()) {
            String junction = answer.site().junction();
            if (answer.verdict() == FireAnswer.Verdict.UNSOLVED) {
                unsolved.add(junction);
            } else if (flows) {
                values.put(junction, answer.flow());
            } else if (answer.verdict() == FireAnswer.Verdict.FAIL
                    && answer.residualPressure() >= question.residual()) {
                harming.add(junction);
            } else {
                values.put(junction, orLowest(answer.residualPressure()));
            }
        }
        double flow = question.flow();
        Shading shading = flows
                ? amounts.shading(
                        "fire.available", Dimension.FLOW, values, Ramp.NODES, flow, 2 * flow, 3 * flow, 5 * flow)
                : pressures("fire.residual", values, question.residual(), amounts);
        shading = shading.with(
                        Shade.of(
                                Messages.get("fire.harming"),
                                Ramp.LINKS.colours().get(2)),
                        harming)
                .with(Shade.unknown(Messages.get("fire.verdict.unsolved")), unsolved);
        return Overlay.ofNodes(run.answers().size() < FEW ? shading.withWidth(MARK) : shading);
    }

    static Overlay during(Snapshot snapshot, FireAnswer answer, FireQuestion question) {
        Model model = snapshot.model();
        Amounts amounts = Amounts.of(model);
        Map<String, Double> pressures = new HashMap<>();
        for (int node = 0; node < model.nodes().size(); node++) {
            if (model.nodes().get(node) instanceof Junction junction) {
                pressures.put(junction.id(), orLowest(snapshot.pressure(node)));
            }
        }
        Map<String, Double> velocities = new HashMap<>();
        for (int link = 0; link < model.links().size(); link++) {
            velocities.put(model.links().get(link).id(), snapshot.velocity(link));
        }
        String site = answer.site().junction();
        List<String> limiting = Stream.ofNullable(answer.limitedBy())
                .filter(limit ->
                        limit.table().equals(Table.NODES) && !limit.name().equals(site))
                .map(ElementId::name)
                .toList();
        double least = Objects.requireNonNullElse(question.minimumElsewhere(), question.residual());
        return new Overlay(
                pressures("fire.pressureDuring", pressures, least, amounts)
                        .with(
                                Shade.unknown(Messages.get(
                                                "fire.fireAt", answer.site().id()))
                                        .withWidth(MARK),
                                List.of(site))
                        .with(
                                Shade.of(
                                                Messages.get("fire.limiting", String.join("", limiting)),
                                                SeriesColours.of(3, Palette.LIGHT))
                                        .withWidth(MARK),
                                limiting),
                amounts.shading("fire.velocity", Dimension.VELOCITY, velocities, Ramp.LINKS, 0.25, 0.5, 1, 2));
    }

    private static Shading pressures(String key, Map<String, Double> values, double least, Amounts amounts) {
        return amounts.shading(key, Dimension.PRESSURE, values, Ramp.NODES, least, least + 5, least + 15, least + 25);
    }

    /** No water is worse than any pressure. */
    private static double orLowest(double pressure) {
        return Double.isNaN(pressure) ? Double.NEGATIVE_INFINITY : pressure;
    }
}
