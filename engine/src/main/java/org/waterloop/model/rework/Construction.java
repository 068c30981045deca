package org.waterloop.model.rework;

import java.util.List;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Hydrant;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

/** Draws one new node or link. What cannot be drawn throws a {@link ProblemException} with the reason. */
public final class Construction {
    private final Draft draft;
    private final Template template;
    private final MapScale scale;
    private final Starters starters;

    private Construction(Model model, Template template) {
        this.draft = new Draft(model);
        this.template = template;
        this.scale = MapScale.of(model);
        this.starters = new Starters(draft);
    }

    /** At a junction that draws no water, the new node takes its place and its name; any other node stays as it is. */
    public static Addition node(Model model, Template template, NodeKind kind, Spot spot) {
        Construction work = new Construction(model, template);
        String name = work.nodeAt(spot, kind);
        Node present = work.draft.model().nodes().get(name);
        if (kind != NodeKind.JUNCTION && Removal.isBare(present)) {
            Node other = work.starters
                    .node(kind, name, present.elevation())
                    .withPosition(present.position())
                    .withInitialQuality(present.initialQuality())
                    .withRemarks(present.remarks());
            work.draft.apply(new Edit.Replace(Table.NODES, other));
        }
        return new Addition(work.draft.edit(), ElementId.node(name));
    }

    /** Anything but a plain pipe that starts and ends on one pipe takes the place of the stretch in between. */
    public static Addition link(
            Model model, Template template, LinkKind kind, Spot start, List<Point> vertices, Spot end) {
        Construction work = new Construction(model, template);
        String name = start instanceof Spot.OnPipe first
                        && end instanceof Spot.OnPipe second
                        && first.pipe().equals(second.pipe())
                ? work.alongPipe(kind, first, vertices, second)
                : work.connect(
                        kind,
                        new Route(
                                work.nodeAt(start, NodeKind.JUNCTION), work.nodeAt(end, NodeKind.JUNCTION), vertices));
        return new Addition(work.draft.edit(), ElementId.link(name));
    }

    /** With an outlet of its own: a fixed head at the ground level of the hydrant. */
    public static Addition hydrant(Model model, Template template, Spot spot, Point outletPlace) {
        Construction work = new Construction(model, template);
        Draft draft = work.draft;
        String footName = work.nodeAt(spot, NodeKind.JUNCTION);
        Node foot = draft.model().nodes().get(footName);
        Node outlet = Reservoir.of(work.nodeName(), foot.elevation()).withPosition(outletPlace);
        draft.add(Table.NODES, outlet);
        Hydrant hydrant = work.starters.hydrant(work.linkName(), foot.id(), outlet.id());
        draft.add(Table.LINKS, hydrant);
        return new Addition(draft.edit(), ElementId.link(hydrant.id()));
    }

    private String connect(LinkKind kind, Route route) {
        if (route.from().equals(route.to())) {
            throw new ProblemException(Problem.error("a link cannot start and end at the same node"));
        }
        Link link = starters.link(kind, linkName(), route, template);
        draft.add(Table.LINKS, link instanceof Pipe pipe ? pipe.withLength(drawnLength(route)) : link);
        return link.id();
    }

    private String alongPipe(LinkKind kind, Spot.OnPipe start, List<Point> vertices, Spot.OnPipe end) {
        Line line = lineOf(pipe(start.pipe()).route());
        boolean forward = line.nearestTo(start.place()).along()
                <= line.nearestTo(end.place()).along();
        // The far one first, so that the near one is still on the pipe of this name.
        String far = split(forward ? end : start);
        String near = split(forward ? start : end);
        Route route = forward ? new Route(near, far, vertices) : new Route(far, near, vertices);
        if (kind == LinkKind.PIPE || !vertices.isEmpty()) {
            return connect(kind, route);
        }
        Elements<Link> links = draft.model().links();
        Pipe stretch = (Pipe) links.get(links.size() - 1);
        Route course = forward ? stretch.route() : Reshaping.reversed(stretch.route());
        Link link = kind == LinkKind.CHECK_VALVE
                ? stretch.withRoute(course).withCheckValve(true)
                : starters.link(kind, stretch.id(), course, template.withDiameter(stretch.diameter()));
        draft.apply(new Edit.Replace(Table.LINKS, link));
        return link.id();
    }

    private String nodeAt(Spot spot, NodeKind kindIfFree) {
        if (spot instanceof Spot.AtNode at) {
            return at.node();
        }
        return spot instanceof Spot.OnPipe on ? split(on) : addNode(kindIfFree, spot.place(), groundNear(spot.place()));
    }

    private String addNode(NodeKind kind, Point place, double ground) {
        Node node = starters.node(kind, nodeName(), ground).withPosition(place);
        draft.add(Table.NODES, node);
        return node.id();
    }

    /** The first part keeps the name, and all that there is only one of: local losses, check valve and status. */
    private String split(Spot.OnPipe spot) {
        Pipe pipe = pipe(spot.pipe());
        Route route = pipe.route();
        Line line = lineOf(route);
        Line.Foot foot = line.nearestTo(spot.place());
        double share = line.length() == 0 ? 0.5 : foot.along() / line.length();
        Point place = Rounding.of(foot.point(), 0.01 / scale.metresPerUnit());
        String node = addNode(NodeKind.JUNCTION, place, groundAlong(route, share));

        List<Point> vertices = route.vertices();
        Route first = new Route(route.from(), node, without(place, vertices.subList(0, foot.segment())));
        Route second = new Route(node, route.to(), without(place, vertices.subList(foot.segment(), vertices.size())));
        double firstLength = Rounding.length(share * pipe.length(), draft.model());
        draft.apply(new Edit.Replace(Table.LINKS, pipe.withRoute(first).withLength(firstLength)));
        String rest = linkName();
        draft.add(
                Table.LINKS,
                pipe.withId(rest)
                        .withRoute(second)
                        .withLength(Rounding.length(pipe.length() - firstLength, draft.model()))
                        .withMinorLoss(0)
                        .withCheckValve(false)
                        .withStatus(LinkStatus.OPEN));
        IsolationValve.Seat far = new IsolationValve.Seat(pipe.id(), IsolationValve.End.END);
        Valving.reseat(draft.model(), valve -> valve.seat().equals(far) ? valve.withLink(rest) : valve)
                .forEach(draft::apply);
        return node;
    }

    private static List<Point> without(Point place, List<Point> vertices) {
        return vertices.stream().filter(vertex -> !vertex.equals(place)).toList();
    }

    /** The ground level of a fixed head is often its water level, so it does not count beside another kind of node. */
    private double groundAlong(Route route, double share) {
        Node from = draft.model().nodes().get(route.from());
        Node to = draft.model().nodes().get(route.to());
        if ((from instanceof Reservoir) != (to instanceof Reservoir)) {
            return from instanceof Reservoir ? to.elevation() : from.elevation();
        }
        return Rounding.level(from.elevation() + share * (to.elevation() - from.elevation()), draft.model());
    }

    private double groundNear(Point place) {
        double ground = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (Node node : draft.model().nodes()) {
            Point position = node.position();
            double distance = position == null ? Double.POSITIVE_INFINITY : position.distanceTo(place);
            if (distance < nearest && node instanceof Junction && Double.isFinite(node.elevation())) {
                nearest = distance;
                ground = node.elevation();
            }
        }
        return ground;
    }

    private double drawnLength(Route route) {
        return Rounding.length(scale.lengthOf(lineOf(route)), draft.model());
    }

    private Line lineOf(Route route) {
        return Line.of(route, draft.model())
                .orElseThrow(() -> new ProblemException(Problem.error("both ends of a link must be on the map")));
    }

    private Pipe pipe(String name) {
        return (Pipe) draft.model().links().get(name);
    }

    private String nodeName() {
        return Names.next(template.nodePrefix(), draft.model().nodes());
    }

    private String linkName() {
        return Names.next(template.linkPrefix(), draft.model().links());
    }
}
