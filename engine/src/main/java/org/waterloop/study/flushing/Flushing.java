package org.waterloop.study.flushing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.model.ElementId;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Node;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Moment;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.Trial;
import org.waterloop.study.tap.FlowSearch;
import org.waterloop.study.tap.Tap;

/** Works out a flushing action at one moment of a run. */
public final class Flushing {
    private final Moment moment;
    private final FlushPlan plan;
    private final String junction;
    private final List<String> closed;
    private final List<Problem> warnings = new ArrayList<>();

    private record Running(Snapshot snapshot, double flow) {}

    private Flushing(Moment moment, FlushPlan plan) {
        this.moment = moment;
        this.plan = plan;
        junction = plan.junctionIn(moment.model());
        closed = plan.closedLinks(moment.model());
    }

    /** Empty if the network cannot be solved. Throws a {@link ProblemException} if the plan does not fit the model. */
    public static Optional<Flush> of(Moment moment, FlushPlan plan) {
        return new Flushing(moment, plan).carryOut();
    }

    private Optional<Flush> carryOut() {
        List<String> shut = plan.outlet() instanceof Outlet.OpenHydrant open ? List.of(open.hydrant()) : List.of();
        Tap rest = new Tap(moment, junction, shut);
        if (!moment.isSolved() || !rest.isSolved()) {
            return Optional.empty();
        }
        return open().map(running -> describe(rest.snapshot(), running.snapshot, running.flow));
    }

    private Optional<Running> open() {
        if (plan.outlet() instanceof Outlet.OpenHydrant open) {
            Trial trial = moment.trial();
            Hydraulics hydraulics = trial.hydraulics();
            closed.forEach(link -> hydraulics.takeOut(hydraulics.network().linkIndex(link)));
            int hydrant = hydraulics.network().linkIndex(open.hydrant());
            hydraulics.command(hydrant, LinkStatus.OPEN, 0);
            return trial.solve()
                    ? Optional.of(new Running(trial.snapshot(), hydraulics.flow(hydrant)))
                    : Optional.empty();
        }
        Tap tap = new Tap(moment, junction, closed);
        double flow = tap.isSolved() ? flowFrom(tap) : Double.NaN;
        return Double.isFinite(flow) && tap.draw(flow)
                ? Optional.of(new Running(tap.snapshot(), flow))
                : Optional.empty();
    }

    /** A given flow that the network cannot deliver would scour pipes on paper only, so it is cut down to what comes. */
    private double flowFrom(Tap tap) {
        if (!(tap.pressure() > 0)) {
            return 0;
        }
        double atRest = tap.pressure();
        if (plan.outlet() instanceof Outlet.Opening opening) {
            return FlowSearch.find(flow -> strain(tap, flow, atRest, opening.pressureFor(flow)), tap.likelyFlow())
                    .flow();
        }
        double given = ((Outlet.GivenFlow) plan.outlet()).flow();
        if (strain(tap, given, atRest, 0) <= 1) {
            return given;
        }
        warnings.add(Problem.warning(
                        "node {0} cannot give the flow that was asked; the figures are for the most that it gives",
                        junction)
                .about(ElementId.node(junction)));
        return FlowSearch.find(flow -> strain(tap, flow, atRest, 0), given).flow();
    }

    private static double strain(Tap tap, double flow, double atRest, double needed) {
        if (!tap.draw(flow)) {
            return Double.NaN;
        }
        return Double.isNaN(tap.pressure()) || tap.overdrawnValve().isPresent()
                ? Double.POSITIVE_INFINITY
                : Math.max(0, atRest - tap.pressure() + needed) / atRest;
    }

    private Flush describe(Snapshot before, Snapshot during, double flow) {
        List<Node> nodes = moment.model().nodes();
        List<String> cutOff = new ArrayList<>();
        Flush.Lowest lowest = null;
        for (int node = 0; node < nodes.size(); node++) {
            String name = nodes.get(node).id();
            boolean used = before.demandEntered(node) > 0;
            if (during.isCutOff(node)) {
                if (used && !before.isCutOff(node)) {
                    cutOff.add(name);
                }
            } else if ((used || name.equals(junction))
                    && (lowest == null || during.pressure(node) < lowest.pressure())) {
                lowest = new Flush.Lowest(name, during.pressure(node));
            }
        }
        double pressure = during.node(junction).pressure();
        warn(flow, pressure, lowest, cutOff);
        List<PipeFlush> pipes = Scouring.of(plan, before, during, junction, flow);
        return new Flush(plan, during, flow, junction, pipes, lowest, cutOff, warnings);
    }

    private void warn(double flow, double pressure, Flush.@Nullable Lowest lowest, List<String> cutOff) {
        if (Double.isNaN(pressure)) {
            warnings.add(Problem.warning("no water comes out, because node {0} is cut off", junction));
        } else if (flow <= 0) {
            warnings.add(Problem.warning("no water comes out, because node {0} has too little pressure", junction));
        }
        if (!cutOff.isEmpty()) {
            warnings.add(Problem.warning(
                    "the closed valves leave users without water, as at node {0} ({1} in all)",
                    cutOff.get(0), cutOff.size()));
        }
        if (lowest != null && lowest.pressure() < 0 && !lowest.node().equals(junction)) {
            warnings.add(Problem.warning("the pressure at node {0} falls below zero", lowest.node()));
        }
    }
}
