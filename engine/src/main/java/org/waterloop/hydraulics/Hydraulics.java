package org.waterloop.hydraulics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Options;
import org.waterloop.sparse.SolverKind;

/**
 * The hydraulic state of a network, for one thread: give it demands, heads and commands, solve, and read the answer.
 * Each solve starts from the one before.
 */
public final class Hydraulics {
    private final Network network;
    private final SolverKind kind;
    private final State state;
    private final Links links;
    private final Connectivity connectivity;
    private final Outflows outflows;
    private final Newton newton;
    private final Fold fold;
    private final Shortages shortages;
    private final SteadyStateSolver solver;

    public Hydraulics(Network network, SolverKind kind) {
        this.network = network;
        this.kind = kind;
        state = new State(network);
        links = new Links(state);
        connectivity = new Connectivity(state, links);
        outflows = new Outflows(state, connectivity);
        // The second solver checks the first, so it takes the whole network.
        // So does a limit on the change in each single flow.
        fold = new Fold(
                state,
                links,
                connectivity,
                outflows,
                kind == SolverKind.TUNED && network.model().options().get(Options.FLOW_CHANGE) == 0);
        Linearisation laws = new Linearisation(state, links, connectivity, fold);
        newton = new Newton(state, links, connectivity, outflows, laws, fold, kind);
        Convergence convergence = new Convergence(state, links, connectivity, outflows, laws, fold, newton);
        Statuses statuses = new Statuses(state, links, connectivity);
        shortages = new Shortages(state, links, connectivity, outflows, statuses);
        solver = new SteadyStateSolver(state, fold, newton, convergence, statuses, shortages);
    }

    /** A twin that starts from this one's solution. Threads may copy the same hydraulics while nobody changes them. */
    public Hydraulics copy() {
        Hydraulics twin = new Hydraulics(network, kind);
        twin.state.copy(state);
        twin.links.copy(links);
        twin.outflows.copy(outflows);
        for (int link = 0; link < state.state.length; link++) {
            if (!state.state[link].isOpen()) {
                twin.connectivity.expectSwitching(link);
            }
        }
        twin.newton.resume();
        return twin;
    }

    public Network network() {
        return network;
    }

    /** A solution that was found before, to go on from. */
    public interface Guess {
        /** NaN if it is not known. */
        double head(int node);

        /** Null if nothing is known of the link. */
        @Nullable
        LinkState state(int link);

        double flow(int link);
    }

    /** For a first solve, after the links have been told what to do. Where several states are valid, it keeps the earlier one. */
    public void startFrom(Guess guess) {
        for (int junction = 0; junction < network.junctionCount; junction++) {
            double head = guess.head(junction);
            state.head[junction] = Double.isNaN(head) ? network.elevation[junction] : head;
        }
        for (int link = 0; link < state.flow.length; link++) {
            LinkState earlier = guess.state(link);
            if (earlier != null && state.status[link] != LinkStatus.CLOSED) {
                boolean atTank = earlier == LinkState.BLOCKED_BY_TANK
                        && Math.max(network.from[link], network.to[link]) >= network.junctionCount;
                if (atTank || (links.device(link) != null && earlier != LinkState.THROTTLED)) {
                    links.change(link, earlier);
                }
                state.flow[link] = guess.flow(link) == 0 ? state.flow[link] : guess.flow(link);
            }
        }
        newton.resume();
    }

    /** Gives the links the sizes, roughnesses and powers that situations have given them by a second of the run. */
    public void alterLinks(long time) {
        if (state.alter(time)) {
            outflows.followLengths();
        }
    }

    /** As it is now. */
    public Link link(int link) {
        return state.link(link);
    }

    /** How a tank or reservoir stands. */
    public enum Level {
        FREE,
        FULL,
        EMPTY,
        FULL_AND_EMPTY
    }

    /**
     * Sets the head of a reservoir or tank.
     *
     * @param level whether it is too full to take water or too empty to give it
     * @param throttles whether at such a limit it still passes water on, or else closes the links that push against it
     */
    public void setHead(int node, double head, Level level, boolean throttles) {
        state.head[node] = head;
        state.startHead[node] = head;
        state.capacity[node] = 0;
        state.full[node] = level == Level.FULL || level == Level.FULL_AND_EMPTY;
        state.empty[node] = level == Level.EMPTY || level == Level.FULL_AND_EMPTY;
        state.throttles[node] = throttles;
    }

    /**
     * Until its head is set again, lets a tank's level rise by a metre for each {@code capacity} m³/s of net inflow. This
     * needs a network that was compiled with {@link Options#ACCURATE}.
     */
    public void letLevelMove(int tank, double capacity, double headWithoutInflow) {
        state.capacity[Objects.checkIndex(tank, network.unknownCount)] = capacity;
        state.startHead[tank] = headWithoutInflow;
    }

    /** Tells a link what to do. The setting is a pump's speed or what a valve works to. */
    public void command(int link, LinkStatus status, double setting) {
        if (status == LinkStatus.CLOSED) {
            connectivity.expectSwitching(link);
        }
        links.command(link, status, setting);
    }

    /** Closes a link for good: it ignores whatever it is told afterwards. */
    public void takeOut(int link) {
        command(link, LinkStatus.CLOSED, state.setting[link]);
        links.out.set(link);
    }

    public boolean isOut(int link) {
        return links.out.get(link);
    }

    /** Lets a junction give this flow on top of its demand, whatever the pressure, unless it is cut off. */
    public void draw(int junction, double flow) {
        outflows.draw(Objects.checkIndex(junction, network.junctionCount), flow);
    }

    /**
     * Solves for one demand at each junction.
     *
     * @param controls asked at each solution whether they have changed a link, in which case solving goes on
     */
    public Solution solve(double[] demands, BooleanSupplier controls) {
        outflows.ask(demands);
        Solution solution = solver.solve(controls);
        newton.followStates();
        return solution;
    }

    /** Solves for the same demands, without controls. */
    public Solution solveAgain() {
        Solution solution = solver.solve(() -> false);
        newton.followStates();
        return solution;
    }

    public boolean isCutOff(int node) {
        return connectivity.cutOff[node];
    }

    /** Whether water reaches the node only through valves that fix their flow. */
    public boolean isMetered(int node) {
        return connectivity.isMetered(node);
    }

    /** A node that is cut off has no pressure, so its head is given as its ground level. */
    public double head(int node) {
        return connectivity.cutOff[node] ? network.elevation[node] : state.head[node];
    }

    public double flow(int link) {
        return state.state[link].isOpen() && !connectivity.cutOff[network.from[link]] ? state.flow[link] : 0;
    }

    /** All that leaves the network at a junction; for a tank or reservoir, the flow into it. */
    public double outflow(int node) {
        return node < network.junctionCount ? state.outflow[node] : state.inflow(node);
    }

    /** What the users at a junction ask for. */
    public double demand(int junction) {
        return state.demand[junction];
    }

    /** What the users at a junction get. */
    public double delivered(int junction) {
        return state.delivered[junction];
    }

    /** The share of its demand that a junction would get at a head; one with a fixed demand needs any pressure at all. */
    public double shareAt(int junction, double head) {
        return outflows.consumption.shareAt(junction, head);
    }

    /** The head from which a junction gets all that it asks for. */
    public double neededHead(int junction) {
        return outflows.consumption.neededHead(junction);
    }

    /** The losses of the pipes, and of the valves as they are set now, at any flow. */
    public Losses losses() {
        return new Losses(network, state.resistance.clone());
    }

    public LinkStatus status(int link) {
        return state.status[link];
    }

    public LinkState state(int link) {
        return state.state[link];
    }

    public double setting(int link) {
        return state.setting[link];
    }

    /** After a solve, every pipe that is not among these is open. */
    public int[] changeableLinks() {
        return connectivity.switches.clone();
    }

    /** Whether any link at the node is in that state. */
    public boolean hasLinkIn(LinkState wanted, int node) {
        for (int number = 0; number < network.degree(node); number++) {
            if (state.state[network.linkAt(node, number)] == wanted) {
                return true;
            }
        }
        return false;
    }

    /** How often a link has been told to do something new. */
    public int commandCount() {
        return links.commandCount;
    }

    /** Changes whenever a link's state or setting does. */
    public int revision() {
        return state.revision;
    }

    /** All heads, with NaN for nodes that are cut off. */
    public double[] heads() {
        double[] heads = state.head.clone();
        for (int node : connectivity.cutOffNodes) {
            heads[node] = Double.NaN;
        }
        return heads;
    }

    /** All flows, as {@link #flow} gives them. */
    public float[] flows() {
        float[] flows = narrowed(state.flow, state.flow.length);
        for (int[] still : List.of(connectivity.closedLinks, connectivity.cutOffLinks)) {
            for (int link : still) {
                flows[link] = 0;
            }
        }
        return flows;
    }

    /** What {@link #outflow} gives, for all nodes. */
    public float[] outflows() {
        float[] all = narrowed(state.outflow, network.nodeCount());
        for (int node = network.junctionCount; node < all.length; node++) {
            all[node] = (float) state.inflow(node);
        }
        return all;
    }

    public float[] demands() {
        return narrowed(state.demand, network.junctionCount);
    }

    public float[] deliveries() {
        return narrowed(state.delivered, network.junctionCount);
    }

    private static float[] narrowed(double[] values, int length) {
        float[] floats = new float[length];
        for (int index = 0; index < values.length; index++) {
            floats[index] = (float) values[index];
        }
        return floats;
    }

    /** Whether every junction is sure to let out exactly its demand. */
    public boolean deliversAll() {
        return outflows.consumption.isFixed()
                && !hasOpenings()
                && Arrays.stream(connectivity.cutOffNodes).allMatch(node -> state.demand[node] == 0);
    }

    /** Whether there are emitters or leaks. */
    public boolean hasOpenings() {
        return outflows.hasOpenings();
    }

    public double emitterFlow() {
        return outflows.emitters.total();
    }

    public double leakFlow() {
        return outflows.leaks.get(0).total() + outflows.leaks.get(1).total();
    }

    public List<Shortage> shortages() {
        return shortages.list();
    }

    /** Whether the link is a pump that passes more than its curve covers. */
    public boolean isBeyondCurve(int link) {
        return links.device(link) instanceof CurvePump pump && flow(link) > 0 && pump.isBeyondCurve(state);
    }

    /** How far the last iteration moved a junction's head; 0 for one that took no part in it. */
    public double lastHeadChange(int junction) {
        return connectivity.cutOff[junction] || junction < fold.firstNode ? 0 : newton.headChange[junction];
    }
}
