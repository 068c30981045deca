package org.waterloop.hydraulics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.hydraulics.law.ValveOpening;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** Carries out what links are told to do, and knows which of them are devices. */
final class Links {
    /** A positional valve that is shut all the way is given this resistance, in metres per (m³/s)². */
    private static final double SHUT_RESISTANCE = 1e8 * Physics.FOOT / (Physics.CUBIC_FOOT * Physics.CUBIC_FOOT);

    final Device[] devices;

    /** The links that are closed for good. */
    final BitSet out = new BitSet();

    private final State state;
    private final Network network;
    private final @Nullable Device[] deviceOf;
    private final Map<Integer, FloatValve> floatValves = new TreeMap<>();
    private Regulator[] regulating = {};
    private int listedRevision = -1;
    int commandCount;

    /** How often links of branches and chains were told something new, and whether a throttle among them was set anew. */
    int foldedCommands;

    boolean foldedLawChanged;

    Links(State state) {
        this.state = state;
        network = state.network;
        deviceOf = new Device[network.linkCount()];
        List<Device> found = new ArrayList<>();
        for (int link = 0; link < deviceOf.length; link++) {
            Device device = Device.of(network, link);
            deviceOf[link] = device;
            if (device != null) {
                found.add(device);
            }
            begin(link);
        }
        devices = found.toArray(Device[]::new);
        foldedCommands = 0;
        foldedLawChanged = false;
    }

    /** Pipes and valves start at one foot per second. Where several states are valid, this picks EPANET's. */
    private void begin(int link) {
        Link element = network.link(link);
        double setting = 0;
        if (element instanceof Pipe pipe) {
            state.flow[link] = Physics.FOOT * Physics.area(pipe.diameter());
        } else if (element instanceof Valve valve) {
            state.flow[link] = Physics.FOOT * Physics.area(valve.diameter());
            setting = valve.setting();
        } else if (element instanceof Pump pump) {
            setting = pump.speed();
        }
        state.state[link] = LinkState.CLOSED;
        command(link, element instanceof Pump && setting == 0 ? LinkStatus.CLOSED : element.status(), setting);
    }

    void copy(Links other) {
        out.or(other.out);
        foldedCommands = other.foldedCommands;
        foldedLawChanged = other.foldedLawChanged;
        floatValves.putAll(other.floatValves);
    }

    @Nullable
    Device device(int link) {
        return deviceOf[link];
    }

    /** Tells a link what to do. A link that was told the same before is left as it is. */
    void command(int link, LinkStatus status, double setting) {
        if ((state.status[link] == status && state.setting[link] == setting) || out.get(link)) {
            return;
        }
        commandCount++;
        boolean sameStatus = state.status[link] == status;
        state.status[link] = status;
        state.setting[link] = setting;
        if (link >= network.pipeCount && network.link(link) instanceof Valve valve) {
            state.resistance[link] = resistance(valve, status, setting);
            foldedLawChanged |= status != LinkStatus.CLOSED
                    && network.folding.holds(link)
                    && state.resistance[link] != resistance(valve, valve.status(), valve.setting());
        }
        foldedCommands += network.folding.holds(link) ? 1 : 0;
        change(link, sameStatus && state.state[link].isOpen() ? state.state[link] : commanded(link));
    }

    /** The state of a link that does as it is told. */
    LinkState commanded(int link) {
        return switch (state.status[link]) {
            case OPEN -> LinkState.OPEN;
            case CLOSED -> LinkState.CLOSED;
            case ACTIVE -> LinkState.ACTIVE;
        };
    }

    void change(int link, LinkState next) {
        Device device = deviceOf[link];
        if (device != null && next.isOpen() && !state.state[link].isOpen()) {
            device.start(state);
        }
        if (next != LinkState.THROTTLED) {
            floatValves.remove(link);
        }
        state.set(link, next);
    }

    void throttle(FloatValve valve) {
        floatValves.put(valve.link(), valve);
        state.set(valve.link(), LinkState.THROTTLED);
    }

    /** Of a link that is throttled. */
    FloatValve floatValve(int link) {
        return Objects.requireNonNull(floatValves.get(link));
    }

    /** The regulators that are at work now. */
    Regulator[] regulating() {
        if (listedRevision != state.revision) {
            listedRevision = state.revision;
            List<Regulator> active = new ArrayList<>(floatValves.values());
            for (Device device : devices) {
                if (device instanceof Regulator regulator && state.state[device.link()] == LinkState.ACTIVE) {
                    active.add(regulator);
                }
            }
            regulating = active.toArray(Regulator[]::new);
        }
        return regulating;
    }

    /** Whether the device may choose its own state: a valve that was told to open stays wide open. */
    boolean isFree(Device device) {
        return state.status[device.link()] == (device instanceof Regulator ? LinkStatus.ACTIVE : LinkStatus.OPEN);
    }

    boolean isRegulating(int link) {
        return state.state[link] == LinkState.THROTTLED
                || (state.state[link] == LinkState.ACTIVE && deviceOf[link] instanceof Regulator);
    }

    private double resistance(Valve valve, LinkStatus status, double setting) {
        boolean active = status == LinkStatus.ACTIVE;
        double open = Physics.minorResistance(
                active && valve.type() == ValveType.TCV ? setting : valve.minorLoss(), valve.diameter());
        if (!active || valve.type() != ValveType.PCV || setting >= 1) {
            return open;
        }
        double share = Math.min(1, ValveOpening.flowShare(valve, setting, network.model()));
        return share <= 0 ? SHUT_RESISTANCE : Math.min(open / (share * share), SHUT_RESISTANCE);
    }
}
