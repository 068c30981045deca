package org.waterloop.simulation.operation;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Action;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.NewValue;
import org.waterloop.model.Pump;
import org.waterloop.model.Schedule;
import org.waterloop.model.Valve;

/** Lets the situations of a run take effect on its links, tanks and controls. {@link Demands} follows them by itself. */
final class Situations {
    private final Hydraulics hydraulics;
    private final Network network;
    private final Storage storage;
    private final Switchboard switchboard;
    private final List<Schedule.Entry> entries;

    /** The pumps that were told what to do, which ends the hold of their speed pattern. */
    private final BitSet takenOver = new BitSet();

    private int next;
    private @Nullable Duration step;

    Situations(Hydraulics hydraulics, Storage storage, Switchboard switchboard) {
        this.hydraulics = hydraulics;
        this.storage = storage;
        this.switchboard = switchboard;
        network = hydraulics.network();
        entries = network.schedule().entries();
    }

    /** When the next one is due. */
    long nextTime() {
        return next < entries.size() ? entries.get(next).time() : Long.MAX_VALUE;
    }

    /** The time step that holds now. */
    long stepOr(long usual) {
        return step == null ? usual : step.toSeconds();
    }

    boolean hasTakenOver(int pump) {
        return takenOver.get(pump);
    }

    /** Takes all that are due at the {@link #nextTime}. */
    void takeNext() {
        long time = nextTime();
        while (nextTime() == time) {
            ChangeSituation situation = entries.get(next++).situation();
            step = situation.step();
            situation.values().forEach(this::take);
        }
        hydraulics.alterLinks(time);
    }

    private void take(NewValue value) {
        String target = value.target();
        switch (value.kind()) {
            case HEAD -> storage.setHead(network.nodeIndex(target), value.value());
            case TANK_INFLOW ->
                Objects.requireNonNull(storage.tank(network.nodeIndex(target))).offer(value.value());
            case OPEN -> setStatus(network.linkIndex(target), LinkStatus.OPEN);
            case CLOSE -> setStatus(network.linkIndex(target), LinkStatus.CLOSED);
            case TOGGLE -> toggle(network.linkIndex(target));
            case SPEED, SETTING -> {
                takenOver.set(network.linkIndex(target));
                Command.of(new Action.SetSetting(target, value.value()), network)
                        .carryOut(hydraulics, storage);
            }
            case CONTROL_SET_ON, CONTROL_SET_OFF, CONTROL_SET_FACTOR, RULE_ON, RULE_OFF -> switchboard.take(value);
            default -> {
                // Demands, sizes, prices and water quality are read from the schedule where they are used.
            }
        }
    }

    /** A valve that comes back regulates again, unless the model has it wide open. */
    private void toggle(int link) {
        boolean regulates = network.link(link) instanceof Valve valve && valve.status() != LinkStatus.OPEN;
        LinkStatus inService = regulates ? LinkStatus.ACTIVE : LinkStatus.OPEN;
        setStatus(link, hydraulics.status(link) == LinkStatus.CLOSED ? inService : LinkStatus.CLOSED);
    }

    /** Unlike a control, this leaves a pump its speed. */
    private void setStatus(int link, LinkStatus status) {
        double setting = hydraulics.setting(link);
        if (network.link(link) instanceof Pump pump && setting == 0) {
            setting = pump.speed() > 0 ? pump.speed() : 1;
        }
        takenOver.set(link);
        hydraulics.command(link, status, setting);
    }
}
