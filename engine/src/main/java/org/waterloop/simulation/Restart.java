package org.waterloop.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Valve;
import org.waterloop.quality.WaterQuality;
import org.waterloop.simulation.operation.Memory;
import org.waterloop.simulation.operation.Timing;

/** A reporting time of an earlier run, matched by name to a network that may have been edited since. It is immutable. */
final class Restart implements Memory {
    private final Network network;
    private final Snapshot saved;

    Restart(Network network, Snapshot saved) {
        this.network = network;
        this.saved = saved;
    }

    /** Throws a {@link ProblemException} if the model cannot go on from that time of those results. */
    static Snapshot pick(Results earlier, Duration time, Model model) {
        if (model.options().get(Options.IN_SEQUENCE)
                || earlier.model().options().get(Options.IN_SEQUENCE)) {
            throw new ProblemException(Problem.error("situations that are solved in sequence cannot be restarted"));
        }
        if (earlier.periodCount() == 0) {
            throw new ProblemException(Problem.error("this results file has no reporting time"));
        }
        Snapshot nearest = earlier.at(time);
        if (!nearest.time().equals(time)) {
            throw new ProblemException(Problem.error(
                    "{0} is no reporting time of the saved run; the nearest is {1}", time, nearest.time()));
        }
        Duration stop = Duration.ofSeconds(Timing.of(model).stop());
        if (time.compareTo(stop) >= 0) {
            throw new ProblemException(
                    Problem.error("nothing is left to run from {0}, since the run stops at {1}", time, stop));
        }
        long known = model.nodes().stream()
                .filter(node -> earlier.model().nodes().has(node.id()))
                .count();
        if (2 * known <= Math.min(model.nodes().size(), earlier.model().nodes().size())) {
            throw new ProblemException(
                    Problem.error("these are results of another network; open the model that they belong to"));
        }
        return nearest;
    }

    /** The position in the earlier model, or -1. */
    private int nodeThen(int node) {
        return saved.model().nodes().position(network.node(node).id());
    }

    private int linkThen(int link) {
        return saved.model().links().position(network.link(link).id());
    }

    /** A reservoir that was edited takes its new head. */
    @Override
    public double head(int node) {
        int position = nodeThen(node);
        if (position < 0) {
            return Double.NaN;
        }
        Node then = saved.model().nodes().get(position);
        Node now = network.node(node);
        boolean same = (then instanceof Reservoir old && now instanceof Reservoir present)
                ? old.head() == present.head() && Objects.equals(old.headPattern(), present.headPattern())
                : then.getClass() == now.getClass();
        return same ? saved.head(position) : Double.NaN;
    }

    /** A link whose kind, status or setting was edited starts as the model now has it. */
    @Override
    public @Nullable LinkState state(int link) {
        int position = linkThen(link);
        return position >= 0 && orders(saved.model().links().get(position)).equals(orders(network.link(link)))
                ? saved.state(position)
                : null;
    }

    private static List<Object> orders(Link link) {
        if (link instanceof Valve valve) {
            return List.of(valve.type(), valve.status(), valve.setting());
        }
        return List.of(
                link.getClass(),
                link.status(),
                link instanceof Pump pump ? pump.speed() : link instanceof Pipe pipe && pipe.checkValve());
    }

    @Override
    public double flow(int link) {
        return saved.flow(linkThen(link));
    }

    @Override
    public double setting(int link) {
        return saved.setting(linkThen(link));
    }

    /** Whether the earlier run followed the same thing in the water. */
    boolean hasQuality() {
        Options then = saved.model().options();
        Options now = network.model().options();
        return then.get(Options.QUALITY) == now.get(Options.QUALITY)
                && (now.get(Options.QUALITY) != QualityKind.TRACE
                        || then.find(Options.TRACE_NODE).equals(now.find(Options.TRACE_NODE)));
    }

    void restore(WaterQuality quality) {
        boolean known = hasQuality();
        quality.resume(
                this::head,
                node -> known && nodeThen(node) >= 0 ? saved.nodeQuality(nodeThen(node)) : Double.NaN,
                link -> known && linkThen(link) >= 0 ? saved.linkQuality(linkThen(link)) : Double.NaN);
    }

    Problem notice() {
        return hasQuality() || network.model().options().get(Options.QUALITY) == QualityKind.NONE
                ? Problem.notice("restarted from saved results; volumes and energy count from here")
                : Problem.warning(
                        "restarted from saved results that lack this water quality, so it starts from its initial values");
    }
}
