package org.waterloop.study.fire;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.ElementId;
import org.waterloop.study.tap.FlowSearch;
import org.waterloop.study.tap.Tap;

/** One fire at one site, with the pressures that it must leave standing. */
final class Fire {
    /** In metres. A valve that is set to the very pressure that is asked for must not fail by rounding. */
    private static final double SLACK = 1e-4;

    private final Site site;
    private final FireQuestion question;
    private final Tap tap;
    private final Network network;
    private final double staticPressure;
    private final double[] atRest;

    /** The pressure that each junction may lose; NaN for those that do not count. */
    private final double[] room;

    private @Nullable ElementId tightest;

    Fire(Site site, FireQuestion question, Tap tap) {
        this.site = site;
        this.question = question;
        this.tap = tap;
        network = tap.hydraulics().network();
        staticPressure = tap.isSolved() ? tap.pressure() : Double.NaN;
        atRest = new double[network.junctionCount()];
        room = new double[atRest.length];
        for (int node = 0; node < room.length; node++) {
            atRest[node] = tap.pressure(node);
            double least = node == tap.junction()
                    ? question.residual()
                    : minimumFor(tap.hydraulics().demand(node), question);
            room[node] = isBelow(atRest[node], least) ? Double.NaN : atRest[node] - least + SLACK;
        }
    }

    /** NaN if a junction with this demand need keep no pressure. */
    static double minimumFor(double demand, FireQuestion question) {
        Double minimum = question.minimumElsewhere();
        return minimum == null || (question.usersOnly() && demand <= 0) ? Double.NaN : minimum;
    }

    static boolean isBelow(double pressure, double least) {
        return pressure + SLACK <= least;
    }

    FireAnswer answer() {
        if (!tap.isSolved()) {
            return FireAnswer.unsolved(site, Double.NaN);
        }
        if (Double.isNaN(staticPressure)) {
            return answer(FireAnswer.Outcome.CUT_OFF, false, 0, Double.NaN, null);
        }
        return question.sought() == FireQuestion.Sought.FLOW ? findFlow() : findPressure();
    }

    private boolean isLowAlready() {
        return isBelow(staticPressure, question.residual());
    }

    private FireAnswer findFlow() {
        if (isLowAlready()) {
            return answer(FireAnswer.Outcome.LOW_ALREADY, false, 0, staticPressure, ElementId.node(site.junction()));
        }
        FlowSearch.Limit limit = FlowSearch.find(this::strainAt, tap.likelyFlow());
        double flow = limit.flow();
        if (Double.isInfinite(flow)) {
            return answer(FireAnswer.Outcome.UNLIMITED, true, flow, tap.pressure(), null);
        }
        if (Double.isNaN(flow) || Double.isNaN(strainAt(limit.telling())) || !tap.draw(flow)) {
            return FireAnswer.unsolved(site, staticPressure);
        }
        return answer(FireAnswer.Outcome.FOUND, flow >= question.flow(), flow, tap.pressure(), tightest);
    }

    private FireAnswer findPressure() {
        double flow = question.flow();
        double strain = strainAt(flow);
        if (Double.isNaN(strain)) {
            return FireAnswer.unsolved(site, staticPressure);
        }
        if (tap.overdrawnValve().isPresent()) {
            return answer(FireAnswer.Outcome.OVERDRAWN, false, flow, Double.NaN, tightest);
        }
        if (isLowAlready()) {
            return answer(FireAnswer.Outcome.LOW_ALREADY, false, flow, tap.pressure(), ElementId.node(site.junction()));
        }
        return answer(FireAnswer.Outcome.FOUND, strain <= 1, flow, tap.pressure(), strain <= 1 ? null : tightest);
    }

    /** The largest share of its room that any junction loses at a flow. That junction is kept as the tightest. */
    private double strainAt(double flow) {
        if (!tap.draw(flow)) {
            return Double.NaN;
        }
        Optional<String> valve = tap.overdrawnValve();
        if (valve.isPresent()) {
            tightest = ElementId.link(valve.get());
            return Double.POSITIVE_INFINITY;
        }
        int worst = tap.junction();
        double largest = strainOf(worst);
        for (int node = 0; question.minimumElsewhere() != null && node < room.length; node++) {
            double strain = strainOf(node);
            if (strain > largest) {
                largest = strain;
                worst = node;
            }
        }
        tightest = ElementId.node(network.node(worst).id());
        return largest;
    }

    private double strainOf(int node) {
        if (Double.isNaN(room[node])) {
            return 0;
        }
        double pressure = tap.pressure(node);
        if (Double.isNaN(pressure)) {
            // A pocket between two valves that both shut harms nobody.
            return node == tap.junction() || tap.hydraulics().demand(node) > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return Math.max(0, atRest[node] - pressure) / room[node];
    }

    private FireAnswer answer(
            FireAnswer.Outcome outcome, boolean enough, double flow, double pressure, @Nullable ElementId limitedBy) {
        FireAnswer.Verdict judged = enough ? FireAnswer.Verdict.PASS : FireAnswer.Verdict.FAIL;
        FireAnswer.Verdict verdict = question.isJudged() ? judged : FireAnswer.Verdict.NOT_JUDGED;
        return new FireAnswer(site, outcome, verdict, staticPressure, flow, pressure, limitedBy, Double.NaN);
    }
}
