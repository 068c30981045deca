package org.waterloop.study.fire;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.simulation.Moment;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.Trial;
import org.waterloop.study.Cases;
import org.waterloop.study.tap.Tap;

/** Fires at one moment of a run, one at a time, each on top of the demand. It is immutable. */
public final class FireFlow {
    private static final int CURVE_STEPS = 24;

    private final Moment moment;
    private final FireQuestion question;

    private FireFlow(Moment moment, FireQuestion question) {
        this.moment = moment;
        this.question = question;
    }

    public static FireFlow of(Moment moment, FireQuestion question) {
        return new FireFlow(moment, question);
    }

    public Moment moment() {
        return moment;
    }

    public FireQuestion question() {
        return question;
    }

    public List<FireAnswer> assess(List<Site> sites, Cases cases) {
        return cases.solve(sites, this::assess);
    }

    /** Throws a {@link org.waterloop.model.ProblemException} for a site that the model does not have, as {@link #curve} does. */
    public FireAnswer assess(Site site) {
        site.requireIn(moment.model());
        if (!moment.isSolved()) {
            return FireAnswer.unsolved(site, Double.NaN);
        }
        FireAnswer answer = new Fire(site, question, tap(site)).answer();
        String hydrant = site.hydrant();
        if (hydrant == null) {
            return answer;
        }
        return wideOpen(hydrant)
                .map(open -> answer.withHydrantFlow(open.link(hydrant).flow()))
                .orElseGet(() -> FireAnswer.unsolved(site, answer.staticPressure()));
    }

    /** The junctions that lack the minimum pressure even without a fire, and therefore limit none. */
    public List<String> lowAlready() {
        Snapshot rest = moment.snapshot();
        return IntStream.range(0, moment.model().nodes().size())
                .filter(node -> moment.model().nodes().get(node) instanceof Junction)
                .filter(node -> Fire.isBelow(rest.pressure(node), Fire.minimumFor(rest.demandEntered(node), question)))
                .mapToObj(node -> moment.model().nodes().get(node).id())
                .toList();
    }

    /** The whole network during that fire; empty if the answer has no flow and pressure. */
    public Optional<Snapshot> during(FireAnswer answer) {
        if (!Double.isFinite(answer.flow()) || Double.isNaN(answer.residualPressure())) {
            return Optional.empty();
        }
        Tap tap = tap(answer.site());
        return tap.draw(answer.flow()) ? Optional.of(tap.snapshot()) : Optional.empty();
    }

    public HydrantCurve curve(Site site) {
        site.requireIn(moment.model());

        String hydrant = site.hydrant();
        Optional<Snapshot> open = hydrant == null ? Optional.empty() : wideOpen(hydrant);
        Tap tap = tap(site);
        double most = new Fire(site, FireQuestion.flowAt(0), tap(site)).answer().flow();
        double end = Double.isFinite(most) ? most : Math.max(4 * tap.likelyFlow(), 2 * question.flow());
        List<Point> supply = new ArrayList<>();
        for (int step = 0; step <= (end > 0 ? CURVE_STEPS : 0); step++) {
            double flow = end * step / CURVE_STEPS;
            if (tap.draw(flow)
                    && !Double.isNaN(tap.pressure())
                    && tap.overdrawnValve().isEmpty()) {
                supply.add(new Point(flow, tap.pressure()));
            }
        }
        if (hydrant == null || open.isEmpty() || supply.isEmpty()) {
            return new HydrantCurve(supply, List.of(), null);
        }
        Point duty = new Point(
                open.get().link(hydrant).flow(),
                open.get().node(site.junction()).pressure());
        return new HydrantCurve(supply, needed(hydrant, open.get(), Math.min(end, 1.2 * duty.x())), duty);
    }

    private List<Point> needed(String name, Snapshot open, double end) {
        Model model = moment.model();
        Hydrant hydrant = (Hydrant) model.links().get(name);
        HeadCurve loss = HeadCurve.of(model.all(Table.HYDRANT_CURVES).get(hydrant.curve()));
        double lift = open.node(hydrant.to()).head()
                - model.nodes().get(hydrant.from()).elevation();
        return IntStream.rangeClosed(0, end > 0 ? CURVE_STEPS : 0)
                .mapToDouble(step -> end * step / CURVE_STEPS)
                .mapToObj(flow -> new Point(flow, lift + loss.at(flow)))
                .toList();
    }

    private Optional<Snapshot> wideOpen(String hydrant) {
        Trial trial = moment.trial();
        Hydraulics hydraulics = trial.hydraulics();
        hydraulics.command(hydraulics.network().linkIndex(hydrant), LinkStatus.OPEN, 0);
        return trial.solve() ? Optional.of(trial.snapshot()) : Optional.empty();
    }

    /** A hydrant that the model has open is closed first, or its water would be drawn twice. */
    private Tap tap(Site site) {
        return new Tap(
                moment, site.junction(), Stream.ofNullable(site.hydrant()).toList());
    }
}
