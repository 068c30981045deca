package org.waterloop.simulation.operation;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Valve;

/** Puts tanks, reservoirs and links back as an earlier run had them. */
final class Resumption {
    /** A results file holds heads in single precision, so a smaller difference in metres is none. */
    private static final double SAME_HEAD = 1e-3;

    private final Hydraulics hydraulics;
    private final Network network;
    private final Storage storage;
    private final Switchboard switchboard;

    Resumption(Hydraulics hydraulics, Storage storage, Switchboard switchboard) {
        this.hydraulics = hydraulics;
        this.storage = storage;
        this.switchboard = switchboard;
        network = hydraulics.network();
    }

    void restore(Memory memory, long patternIndex) {
        for (int node = network.junctionCount(); node < network.nodeCount(); node++) {
            restoreHead(node, memory.head(node), patternIndex);
        }
        for (int link = 0; link < network.linkCount(); link++) {
            LinkState state = memory.state(link);
            if (state != null) {
                restoreLink(link, state, memory.setting(link));
            }
        }
        storage.impose(patternIndex);
        hydraulics.startFrom(memory);
    }

    private void restoreHead(int node, double head, long patternIndex) {
        if (storage.tank(node) == null) {
            double factor = storage.patternFactor(node, patternIndex);
            if (factor != 0 && Math.abs(storage.reservoirHead(node) * factor - head) > SAME_HEAD) {
                storage.setHead(node, head / factor);
            }
        } else if (!Double.isNaN(head)) {
            storage.setHead(node, head);
        }
    }

    private void restoreLink(int link, LinkState state, double setting) {
        Link element = network.link(link);
        if (element instanceof Pump) {
            boolean runs = setting > 0;
            hydraulics.command(
                    link,
                    runs ? LinkStatus.OPEN : LinkStatus.CLOSED,
                    runs ? unrounded(link, setting) : hydraulics.setting(link));
        } else if (element instanceof Valve && !Double.isNaN(setting)) {
            hydraulics.command(link, LinkStatus.ACTIVE, unrounded(link, setting));
        } else if (state != LinkState.CLOSED || !closesByItself(element)) {
            hydraulics.command(
                    link, state == LinkState.CLOSED ? LinkStatus.CLOSED : LinkStatus.OPEN, hydraulics.setting(link));
        }
    }

    /** Results do not tell whether such a link was told to close, so it stays as the model and its times have it. */
    private static boolean closesByItself(Link link) {
        return link instanceof Hydrant || (link instanceof Pipe pipe && pipe.checkValve());
    }

    /** A setting is kept in single precision; a control that gave it would take the difference for a change. */
    private double unrounded(int link, double saved) {
        String name = network.link(link).id();
        DoubleStream given = Stream.concat(
                        switchboard.controls().stream().map(Control::action),
                        switchboard.rules().stream().flatMap(rule -> rule.allActions().stream()))
                .mapToDouble(action ->
                        action instanceof Action.SetSetting set && set.link().equals(name)
                                ? set.setting()
                                : Double.NaN);
        return DoubleStream.concat(DoubleStream.of(hydraulics.setting(link)), given)
                .filter(setting -> Math.abs(setting - saved) <= 2 * Math.ulp((float) saved))
                .findFirst()
                .orElse(saved);
    }
}
