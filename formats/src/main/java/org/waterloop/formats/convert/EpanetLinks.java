package org.waterloop.formats.convert;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.model.Action;
import org.waterloop.model.Curve;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** Builds the links that EPANET lacks or refuses out of those that it has. */
final class EpanetLinks {
    /** In metres. It only shows in the velocity, since the valve's loss is its curve. */
    private static final double HYDRANT_DIAMETER = 0.1;

    private static final Set<ValveType> REGULATING = EnumSet.of(ValveType.PRV, ValveType.PSV, ValveType.FCV);
    private static final double LEAST_LENGTH = 0.001;
    private static final double LEAST_ROUGHNESS = 1e-9;

    private EpanetLinks() {}

    static void hydrants(Workbench bench) {
        Map<String, String> losses = new HashMap<>();
        Model model = bench.model();
        bench.change(Table.LINKS, Hydrant.class, hydrant -> {
            bench.notes()
                    .notice(
                            "{0}: a hydrant becomes a general purpose valve with its curve, followed by a check valve",
                            ElementId.link(hydrant.id()));
            Curve curve = model.all(Table.HYDRANT_CURVES).get(hydrant.curve());
            double opening = Math.max(0, HeadCurve.of(curve).at(0));
            String loss = losses.computeIfAbsent(curve.id(), unused -> lossCurve(curve, opening, bench));
            String behind = bench.addBeside(hydrant.to(), hydrant.id() + "_out");
            String last = behind;
            if (opening > 0) {
                // A curve that starts above zero would jump where the flow turns, and keep EPANET from converging.
                last = bench.addBeside(hydrant.to(), hydrant.id() + "_open");
                bench.add(
                        Table.LINKS,
                        Valve.of(hydrant.id() + "_open", behind, last, ValveType.PBV, HYDRANT_DIAMETER, opening));
            }
            bench.addStub(hydrant.id() + "_cv", last, hydrant.to(), true);
            return Valve.of(hydrant.id(), hydrant.from(), behind, ValveType.GPV, HYDRANT_DIAMETER, 0)
                    .withRoute(hydrant.route().withTo(behind))
                    .withCurve(loss)
                    .withStatus(hydrant.status() == LinkStatus.CLOSED ? LinkStatus.CLOSED : LinkStatus.ACTIVE)
                    .withRemarks(hydrant.remarks());
        });
        bench.clear(Table.HYDRANT_CURVES);
    }

    private static String lossCurve(Curve curve, double opening, Workbench bench) {
        noteFormula(curve, Table.HYDRANT_CURVES, bench);
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        Curves.points(curve).stream()
                .filter(point -> point.x() > 0)
                .forEach(point -> points.add(new Point(point.x(), point.y() - opening)));
        return bench.add(
                Table.LOSS_CURVES, curve.withId("hydrant_" + curve.id()).withShape(new Curve.Polyline(points)));
    }

    private static void noteFormula(Curve curve, Table<Curve> table, Workbench bench) {
        if (curve.shape() instanceof Curve.Formula || curve.shape() instanceof Curve.Parabola) {
            bench.notes()
                    .warning(
                            "{0}: the formula becomes straight lines between points on it",
                            new ElementId(table, curve.id()));
        }
    }

    static void curves(Workbench bench) {
        bench.change(Table.EFFICIENCY_CURVES, Curve.class, curve -> {
            noteFormula(curve, Table.EFFICIENCY_CURVES, bench);
            return curve.withShape(new Curve.Polyline(Curves.points(curve)));
        });
        bench.change(Table.PUMP_CURVES, Curve.class, curve -> {
            if (curve.shape() instanceof Curve.PowerLaw) {
                return curve;
            }
            noteFormula(curve, Table.PUMP_CURVES, bench);
            List<Point> points = Curves.points(curve);
            List<Point> falling = Curves.falling(points);
            if (falling.size() < points.size()) {
                bench.notes()
                        .warning(
                                "{0}: EPANET refuses a flat or rising part, so that is left out",
                                new ElementId(Table.PUMP_CURVES, curve.id()));
            }
            if (falling.size() == 1) {
                // One point would be taken for a duty point.
                Point last = falling.get(0);
                falling.add(0, new Point(0, last.y() + LEAST_LENGTH));
            }
            return curve.withShape(StandIns.straight(falling));
        });
    }

    static void pipes(Workbench bench) {
        Model model = bench.model();
        Set<ElementId> operated = model.actions().stream().map(Action::target).collect(Collectors.toSet());
        bench.change(Table.LINKS, Pipe.class, given -> {
            ElementId id = ElementId.link(given.id());
            Pipe pipe = given;
            if (pipe.length() == 0 || pipe.roughness() == 0) {
                bench.notes().notice("{0}: EPANET refuses a length or roughness of 0, so it gets a very small one", id);
                pipe = pipe.withLength(Math.max(LEAST_LENGTH, pipe.length()))
                        .withRoughness(Math.max(LEAST_ROUGHNESS, pipe.roughness()));
            }
            if (!pipe.checkValve() || (pipe.status() != LinkStatus.CLOSED && !operated.contains(id))) {
                return pipe;
            }
            bench.notes()
                    .notice(
                            "{0}: EPANET cannot close a pipe with a check valve, so that valve gets a short pipe of its own",
                            id);
            return detached(pipe.withCheckValve(false), false, true, bench);
        });
    }

    /** The link with a short pipe between one of its ends and the node that was there. */
    private static Link detached(Link link, boolean atStart, boolean oneWay, Workbench bench) {
        String name = link.id() + (atStart ? "_in" : "_out");
        String junction = bench.addBeside(atStart ? link.from() : link.to(), name);
        bench.addStub(name, atStart ? link.from() : junction, atStart ? junction : link.to(), oneWay);
        return link.withRoute(
                atStart ? link.route().withFrom(junction) : link.route().withTo(junction));
    }

    /** EPANET refuses a regulating valve at a tank or reservoir, and at a node whose pressure another one holds. */
    static void valves(Workbench bench) {
        Model model = bench.model();
        Map<String, Valve> holders = new HashMap<>();
        for (Link link : model.links()) {
            if (link instanceof Valve valve && valve.type().holdsPressure()) {
                holders.putIfAbsent(valve.heldNode(), valve);
            }
        }
        bench.change(Table.LINKS, Valve.class, valve -> {
            Link link = valve;
            for (boolean atStart : List.of(true, false)) {
                String node = atStart ? valve.from() : valve.to();
                if (REGULATING.contains(valve.type())
                        && (!(model.nodes().get(node) instanceof Junction)
                                || clashes(valve, atStart, holders.get(node)))) {
                    bench.notes()
                            .notice(
                                    "{0}: a short pipe is put between the valve and the tank, fixed head or valve beside it",
                                    ElementId.link(valve.id()));
                    link = detached(link, atStart, false, bench);
                }
            }
            return link;
        });
    }

    private static boolean clashes(Valve valve, boolean atStart, @Nullable Valve holder) {
        return holder != null
                && !holder.equals(valve)
                && (holder.type() == valve.type() || atStart == (holder.type() == ValveType.PRV));
    }
}
