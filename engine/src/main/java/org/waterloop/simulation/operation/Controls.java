package org.waterloop.simulation.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Control;
import org.waterloop.model.Options;
import org.waterloop.model.Times;
import org.waterloop.model.Trigger;

/**
 * The simple controls of a run. Those on time and on tank levels act before a step is solved. Those on other heads and
 * on flows need a solution, and have the last word. Times here are the model's own.
 */
final class Controls {
    /** Controls that undo each other's work get this many rounds in one step. */
    private static final int MOST_ROUNDS = 12;

    /** A control with its names looked up: the subject is the node or link that it watches, and the limit a head or flow. */
    private record Armed(Command command, Trigger trigger, int subject, Trigger.Side side, double limit) {}

    private final Hydraulics hydraulics;
    private final Storage storage;
    private final Timing timing;
    private final double headTolerance;
    private final List<Armed> beforeSolving = new ArrayList<>();
    private final List<Armed> afterSolving = new ArrayList<>();
    private int rounds;
    private List<Integer> contested = List.of();

    Controls(Hydraulics hydraulics, Storage storage, Timing timing) {
        this.hydraulics = hydraulics;
        this.storage = storage;
        this.timing = timing;
        headTolerance = hydraulics.network().model().options().get(Options.HEAD_TOLERANCE);
    }

    /** From now on these are the controls that act. */
    void use(List<Control> controls) {
        beforeSolving.clear();
        afterSolving.clear();
        for (Control control : controls) {
            Armed armed = arm(control, hydraulics.network());
            boolean early = armed.subject() < 0
                    || (!(control.trigger() instanceof Trigger.Flow) && storage.tank(armed.subject()) != null);
            (early ? beforeSolving : afterSolving).add(armed);
        }
        // In ALEID a control on a head beats one on time; EPANET's controls, on levels, go by their order alone.
        beforeSolving.sort(Comparator.comparing(armed -> armed.trigger() instanceof Trigger.Head));
    }

    private static Armed arm(Control control, Network network) {
        Command command = Command.of(control.action(), network);
        Trigger trigger = control.trigger();
        if (trigger instanceof Trigger.Head head) {
            return new Armed(command, trigger, network.nodeIndex(head.node()), head.side(), head.limit());
        }
        if (trigger instanceof Trigger.Pressure pressure) {
            int node = network.nodeIndex(pressure.node());
            boolean isHead =
                    node < network.junctionCount() && network.model().options().get(Options.SETTINGS_ARE_HEADS);
            return new Armed(
                    command, trigger, node, pressure.side(), pressure.limit() + (isHead ? 0 : network.elevation(node)));
        }
        if (trigger instanceof Trigger.Flow flow) {
            return new Armed(command, trigger, network.linkIndex(flow.link()), flow.side(), flow.limit());
        }
        return new Armed(command, trigger, -1, Trigger.Side.ABOVE, 0);
    }

    /** A run that starts late finds the links as the time controls before it have left them. */
    void catchUp(long from, long until) {
        Comparator<Armed> byTime = Comparator.comparingLong(armed -> lastTimeBefore(armed, until));
        beforeSolving.stream()
                .filter(armed -> lastTimeBefore(armed, until) >= Math.max(0, from))
                .sorted(byTime)
                .forEachOrdered(armed -> armed.command().carryOut(hydraulics, storage));
    }

    private long lastTimeBefore(Armed armed, long time) {
        if (armed.trigger() instanceof Trigger.AtTime at) {
            return at.time().toSeconds() < time ? at.time().toSeconds() : -1;
        }
        return armed.trigger() instanceof Trigger.AtClockTime ? time + wait(armed, time) - Times.DAY : -1;
    }

    /** Seconds from now until a time control fires; negative when it has. */
    private long wait(Armed armed, long time) {
        if (armed.trigger() instanceof Trigger.AtClockTime clock) {
            return Math.floorMod(clock.timeOfDay().toSeconds() - timing.timeOfDay(time), Times.DAY);
        }
        return ((Trigger.AtTime) armed.trigger()).time().toSeconds() - time;
    }

    /** The time controls that are due at the very end of a cycle, which is also hour 0 of the next. */
    void endCycle() {
        catchUp(timing.cycleLength(), timing.cycleLength() + 1);
    }

    /** In a sequence of situations the time stays the same, and the controls on time act only once. */
    void actBeforeSolving(long time, boolean onTime) {
        rounds = 0;
        contested = List.of();
        List<Command> due = new ArrayList<>();
        for (Armed armed : beforeSolving) {
            TankLevel tank = armed.subject() < 0 ? null : storage.tank(armed.subject());
            if (tank == null ? onTime && wait(armed, time) == 0 : tank.isPast(armed.limit(), armed.side())) {
                due.add(armed.command());
            }
        }
        carryOut(due);
    }

    /** Tells whether anything changed, so that the step must be solved again. */
    boolean actOnSolution() {
        if (afterSolving.isEmpty() || rounds >= MOST_ROUNDS) {
            return false;
        }
        List<Command> due = new ArrayList<>();
        for (Armed armed : afterSolving) {
            boolean flow = armed.trigger() instanceof Trigger.Flow;
            double excess =
                    (flow ? hydraulics.flow(armed.subject()) : hydraulics.head(armed.subject())) - armed.limit();
            if ((armed.side() == Trigger.Side.ABOVE ? excess : -excess) >= (flow ? 0 : -headTolerance)) {
                due.add(armed.command());
            }
        }
        List<Integer> changed = carryOut(due);
        if (!changed.isEmpty() && ++rounds == MOST_ROUNDS) {
            contested = changed.stream().filter(target -> target >= 0).toList();
        }
        return !changed.isEmpty();
    }

    /** Of several commands for one link only the last counts. Gives the links that changed, and -1 for a head that did. */
    private List<Integer> carryOut(List<Command> due) {
        boolean any = false;
        for (int index = 0; !any && index < due.size(); index++) {
            any = due.get(index).wouldChange(hydraulics);
        }
        if (!any) {
            return List.of();
        }
        Map<Integer, Command> last = new LinkedHashMap<>();
        for (Command command : due) {
            last.put(command.setsHead() ? -1 - command.target() : command.target(), command);
        }
        List<Integer> changed = new ArrayList<>();
        for (Command command : last.values()) {
            if (command.carryOut(hydraulics, storage)) {
                changed.add(command.setsHead() ? -1 : command.target());
            }
        }
        return changed;
    }

    /** Links that controls kept switching to and fro in the last step. */
    List<Integer> contested() {
        return contested;
    }

    /** Shortens a step so that it ends when a control will change something. */
    long limit(long time, long step) {
        long shortest = step;
        for (Armed armed : beforeSolving) {
            TankLevel tank = armed.subject() < 0 ? null : storage.tank(armed.subject());
            long seconds;
            if (tank == null) {
                seconds = wait(armed, time);
            } else {
                boolean approaching = armed.side() == Trigger.Side.ABOVE ? tank.inflow() > 0 : tank.inflow() < 0;
                seconds = approaching ? Math.round(tank.secondsTo(armed.limit())) : 0;
            }
            if (seconds > 0 && seconds < shortest && armed.command().wouldChange(hydraulics)) {
                shortest = seconds;
            }
        }
        return shortest;
    }
}
