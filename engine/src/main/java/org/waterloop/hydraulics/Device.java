package org.waterloop.hydraulics;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;

/** A link with a will of its own: its law is not plain friction, or it opens and closes by itself. It holds no state. */
sealed interface Device permits CheckValve, CurvePump, PowerPump, HydrantOutlet, CurveValve, BreakerValve, Regulator {
    /** The device for a link, or null for a plain pipe or throttle. */
    static @Nullable Device of(Network network, int link) {
        Link element = network.link(link);
        Model model = network.model();
        if (element instanceof Pump pump) {
            String curve = pump.curve();
            return curve == null
                    ? new PowerPump(link)
                    : CurvePump.of(
                            link, HeadCurve.of(model.all(Table.PUMP_CURVES).get(curve)));
        }
        if (element instanceof Hydrant hydrant) {
            return new HydrantOutlet(
                    link, HeadCurve.of(model.all(Table.HYDRANT_CURVES).get(hydrant.curve())));
        }
        if (!(element instanceof Valve valve)) {
            return ((Pipe) element).checkValve() ? new CheckValve(link) : null;
        }
        boolean heads = model.options().get(Options.SETTINGS_ARE_HEADS);
        return switch (valve.type()) {
            case PRV -> new ReducingValve(link, network.to[link], heads ? 0 : network.elevation[network.to[link]]);
            case PSV ->
                new SustainingValve(link, network.from[link], heads ? 0 : network.elevation[network.from[link]]);
            case FCV -> new FlowValve(link);
            case PBV -> new BreakerValve(link);
            case GPV ->
                new CurveValve(
                        link, HeadCurve.of(model.all(Table.LOSS_CURVES).get(Objects.requireNonNull(valve.curve()))));
            case TCV, PCV -> null;
        };
    }

    int link();

    /** Replaces the plain law of the link, which is open, by the device's own. */
    default void linearise(State state) {}

    /** The state that the present heads and flow call for; mid-way through an iteration these are only estimates. */
    default LinkState wanted(State state, boolean converged) {
        return state.state[link()];
    }

    /** Whether water can only pass from the start node to the end node. */
    default boolean isOneWay(State state) {
        return false;
    }

    /** Gives the link a flow to iterate from, when it opens. */
    default void start(State state) {}
}
