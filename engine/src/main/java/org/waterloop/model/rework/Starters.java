package org.waterloop.model.rework;

import java.util.List;
import java.util.stream.DoubleStream;
import org.waterloop.model.Curve;
import org.waterloop.model.Element;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.model.Unit;
import org.waterloop.model.Valve;

/** The values with which new elements start: round in the model's units, and such that a drawn network calculates. */
final class Starters {
    private final Draft draft;

    /** The pressure that a fixed head, a tower, a pump or a pressure valve gives: 30 m or 100 ft. */
    private final double head;

    /** 50 m³/h or 200 gallons a minute. */
    private final double flow;

    Starters(Draft draft) {
        this.draft = draft;
        boolean metric = draft.model().options().get(Options.FLOW_UNIT).isMetric();
        head = metric ? 30 : Unit.FOOT.toModel(100);
        flow = metric ? FlowUnit.CMH.unit().toModel(50) : FlowUnit.GPM.unit().toModel(200);
    }

    Node node(NodeKind kind, String name, double ground) {
        return switch (kind) {
            case JUNCTION -> Junction.of(name, ground);
            case FIXED_HEAD -> Reservoir.of(name, ground + head).withElevation(ground);
            case TANK ->
                Tank.of(
                        name,
                        ground,
                        new TankLevels(ground + head * 1.1, ground + head, ground + head * 1.2),
                        TankShape.cylinder(head / 2));
        };
    }

    /** The length is left to the caller. */
    Link link(LinkKind kind, String name, Route route, Template template) {
        String from = route.from();
        String to = route.to();
        Link link = switch (kind) {
            case PIPE, CHECK_VALVE ->
                Pipe.of(name, from, to, 0, template.diameter(), template.roughness())
                        .withCheckValve(kind == LinkKind.CHECK_VALVE);
            case PUMP ->
                Pump.of(name, from, to, curve(Table.PUMP_CURVES, new Curve.PowerLaw(List.of(new Point(flow, head)))));
            case VALVE -> valve(Valve.of(name, from, to, template.valveType(), template.diameter(), 0));
        };
        return link.withRoute(route);
    }

    Hydrant hydrant(String name, String from, String outlet) {
        return Hydrant.of(name, from, outlet, curve(Table.HYDRANT_CURVES, squareLoss(head / 5)));
    }

    private Valve valve(Valve valve) {
        return switch (valve.type()) {
            case PRV, PSV -> valve.withSetting(head + datumOfSetting(valve));
            case PBV -> valve.withSetting(head / 10);
            case FCV -> valve.withSetting(flow);
            case TCV, PCV -> valve.withSetting(1);
            case GPV -> valve.withCurve(curve(Table.LOSS_CURVES, squareLoss(head / 20)));
        };
    }

    private double datumOfSetting(Valve valve) {
        Model model = draft.model();
        String held = valve.heldNode();
        return model.options().get(Options.SETTINGS_ARE_HEADS)
                ? model.nodes().get(held).elevation()
                : 0;
    }

    private Curve.Shape squareLoss(double atFlow) {
        return new Curve.Polyline(DoubleStream.of(0, 0.5, 1, 2, 3)
                .mapToObj(share -> new Point(share * flow, share * share * atFlow))
                .toList());
    }

    /** The name of the table's first curve. An empty table gets one of this shape. */
    private String curve(Table<Curve> table, Curve.Shape shape) {
        Model model = draft.model();
        if (model.all(table).isEmpty()) {
            // In an EPANET file, curves of all kinds share their names.
            List<Element> curves = Table.all().stream()
                    .filter(any -> any.type() == Curve.class)
                    .<Element>flatMap(any -> model.all(any).stream())
                    .toList();
            draft.add(table, Curve.of(Names.next("", curves), shape));
        }
        return draft.model().all(table).get(0).id();
    }
}
