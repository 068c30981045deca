package org.waterloop.study.tap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.Shortage;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Pipe;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.simulation.Moment;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.Trial;

/** Draws one flow after another at a junction, on top of its demand. It is for one thread and one case. */
public final class Tap {

    /** In m/s, in the widest pipe at the junction. */
    private static final double LIKELY_VELOCITY = 1.5;

    private static final double NARROWEST = 0.1;

    private final Moment moment;
    private final List<String> closed;
    private final Network network;
    private final int junction;
    private final Set<Integer> starvedAtRest;
    private Trial trial;
    private int revision;
    private boolean solved;
    private double flow;

    /** Starts with the links closed and nothing drawn. */
    public Tap(Moment moment, String junction, List<String> closed) {
        this.moment = moment;
        this.closed = closed;
        trial = begin(moment, closed);
        revision = trial.hydraulics().revision();
        network = trial.hydraulics().network();
        this.junction = network.nodeIndex(junction);
        // Where several states fit, solving again might leave the one that the run shows.
        boolean changed = !closed.isEmpty();
        solved = changed ? trial.solve() : moment.isSolved();
        starvedAtRest = starved().collect(Collectors.toSet());
    }

    private static Trial begin(Moment moment, List<String> closed) {
        Trial trial = moment.trial();
        Hydraulics hydraulics = trial.hydraulics();
        closed.forEach(link -> hydraulics.takeOut(hydraulics.network().linkIndex(link)));
        return trial;
    }

    /** Tells whether the network could be solved with this flow. */
    public boolean draw(double wanted) {
        if (wanted != flow) {
            // What valves did about the last flow must not colour the answer to this one.
            if (!solved
                    || hydraulics().revision() != revision
                    || starved().findAny().isPresent()) {
                trial = begin(moment, closed);
                revision = hydraulics().revision();
            }
            flow = wanted;
            hydraulics().draw(junction, wanted);
            solved = trial.solve();
        }
        return solved;
    }

    public boolean isSolved() {
        return solved;
    }

    public Hydraulics hydraulics() {
        return trial.hydraulics();
    }

    public Snapshot snapshot() {
        return trial.snapshot();
    }

    /** In the numbering of the network. */
    public int junction() {
        return junction;
    }

    public double pressure() {
        return pressure(junction);
    }

    /** NaN for a node that is cut off. */
    public double pressure(int node) {
        Hydraulics hydraulics = trial.hydraulics();
        return hydraulics.isCutOff(node) ? Double.NaN : hydraulics.head(node) - network.elevation(node);
    }

    /** A flow to start a search from. */
    public double likelyFlow() {
        double widest = NARROWEST;
        for (int number = 0; number < network.degree(junction); number++) {
            if (trial.hydraulics().link(network.linkAt(junction, number)) instanceof Pipe pipe) {
                widest = Math.max(widest, pipe.diameter());
            }
        }
        return LIKELY_VELOCITY * Physics.area(widest);
    }

    /** The regulating valve that feeds the junction, if it does not pass both this flow and the demand behind it. */
    public Optional<String> overdrawnValve() {
        if (!hydraulics().isMetered(junction) || (pressure() >= 0 && starved().allMatch(starvedAtRest::contains))) {
            return Optional.empty();
        }
        Set<Integer> zone = new HashSet<>(List.of(junction));
        Deque<Integer> waiting = new ArrayDeque<>(zone);
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            for (int number = 0; number < network.degree(node); number++) {
                int link = network.linkAt(node, number);
                if (isMetering(link) && (hydraulics().flow(link) > 0) == (network.to(link) == node)) {
                    return Optional.of(network.link(link).id());
                }
                if (hydraulics().state(link).isOpen() && !isMetering(link) && zone.add(network.otherEnd(link, node))) {
                    waiting.add(network.otherEnd(link, node));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isMetering(int link) {
        LinkState state = hydraulics().state(link);
        return state == LinkState.THROTTLED
                || (state == LinkState.ACTIVE
                        && network.link(link) instanceof Valve valve
                        && (valve.type() == ValveType.FCV || valve.type() == ValveType.PSV));
    }

    private Stream<Integer> starved() {
        return hydraulics().shortages().stream()
                .filter(shortage -> shortage.kind() == Shortage.Kind.STARVED)
                .flatMap(shortage -> shortage.nodes().stream());
    }
}
