package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.waterloop.model.Control;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.edit.Edit;

/** Changes where nodes and links run. A length that came from the map follows, and a surveyed one stays. */
public final class Reshaping {
    private Reshaping() {}

    /** Moves the nodes among the elements, with their hydrants' outlets and the vertices of links between them. */
    public static Edit move(Model model, Collection<ElementId> elements, Point shift) {
        Set<String> moving = new HashSet<>();
        elements.stream()
                .filter(element -> element.table().equals(Table.NODES))
                .forEach(element -> moving.add(element.name()));
        for (Link link : model.links()) {
            if (link instanceof Hydrant && moving.contains(link.from())) {
                moving.add(link.to());
            }
        }
        List<Edit> edits = new ArrayList<>();
        for (Node node : model.nodes()) {
            Point position = node.position();
            if (position != null && moving.contains(node.id())) {
                edits.add(new Edit.Replace(Table.NODES, node.withPosition(Rounding.sum(position, shift))));
            }
        }
        Model moved = new Edit.Batch(edits).applyTo(model);
        MapScale scale = MapScale.of(model);
        for (Link link : model.links()) {
            boolean from = moving.contains(link.from());
            boolean to = moving.contains(link.to());
            if (from || to) {
                Link changed = from && to ? shifted(link, shift) : relaid(link, link.route(), model, moved, scale);
                if (!changed.equals(link)) {
                    edits.add(new Edit.Replace(Table.LINKS, changed));
                }
            }
        }
        return new Edit.Batch(edits);
    }

    public static Edit setVertices(Model model, String linkName, List<Point> vertices) {
        Link link = model.links().get(linkName);
        return new Edit.Replace(
                Table.LINKS, relaid(link, link.route().withVertices(vertices), model, model, MapScale.of(model)));
    }

    /**
     * Swaps the ends of the links among the elements, except hydrants, which must end at their outlet. A plain pipe
     * works as before, so a control on its flow gets the other sign.
     */
    public static Edit reverse(Model model, Collection<ElementId> elements) {
        List<Edit> edits = new ArrayList<>();
        Set<String> plain = new HashSet<>();
        Set<String> turned = new HashSet<>();
        for (Link link : linksAmong(elements, model)) {
            if (!(link instanceof Hydrant)) {
                edits.add(new Edit.Replace(Table.LINKS, link.withRoute(reversed(link.route()))));
                turned.add(link.id());
            }
            if (link instanceof Pipe pipe && !pipe.checkValve()) {
                plain.add(pipe.id());
            }
        }
        edits.addAll(Valving.turn(model, turned));
        List<Control> controls = model.controls().stream()
                .map(control -> control.trigger() instanceof Trigger.Flow flow && plain.contains(flow.link())
                        ? control.withTrigger(mirrored(flow))
                        : control)
                .toList();
        if (!controls.equals(model.controls())) {
            edits.add(new Edit.SetControls(controls));
        }
        return new Edit.Batch(edits);
    }

    /** Gives each pipe among the elements the length of its line on the map. */
    public static Edit takeDrawnLengths(Model model, Collection<ElementId> elements) {
        MapScale scale = MapScale.of(model);
        return setLengths(model, elements, pipe -> Line.of(pipe.route(), model).map(scale::lengthOf));
    }

    /** Gives each pipe among the elements this length. */
    public static Edit setLength(Model model, Collection<ElementId> elements, double metres) {
        return setLengths(model, elements, pipe -> Optional.of(metres));
    }

    private static Edit setLengths(
            Model model, Collection<ElementId> elements, Function<Pipe, Optional<Double>> length) {
        List<Edit> edits = new ArrayList<>();
        for (Link link : linksAmong(elements, model)) {
            if (link instanceof Pipe pipe) {
                length.apply(pipe)
                        .map(metres -> pipe.withLength(Rounding.length(metres, model)))
                        .ifPresent(changed -> edits.add(new Edit.Replace(Table.LINKS, changed)));
            }
        }
        return new Edit.Batch(edits);
    }

    public static List<Link> linksAmong(Collection<ElementId> elements, Model model) {
        return elements.stream()
                .filter(element -> element.table().equals(Table.LINKS))
                .flatMap(element -> model.links().find(element.name()).stream())
                .toList();
    }

    static Route reversed(Route route) {
        List<Point> vertices = new ArrayList<>(route.vertices());
        Collections.reverse(vertices);
        return new Route(route.to(), route.from(), vertices);
    }

    private static Trigger mirrored(Trigger.Flow flow) {
        Trigger.Side side = flow.side() == Trigger.Side.ABOVE ? Trigger.Side.BELOW : Trigger.Side.ABOVE;
        return new Trigger.Flow(flow.link(), side, flow.limit() == 0 ? 0 : -flow.limit());
    }

    private static Link shifted(Link link, Point shift) {
        return link.withRoute(link.route()
                .withVertices(link.route().vertices().stream()
                        .map(vertex -> Rounding.sum(vertex, shift))
                        .toList()));
    }

    private static Link relaid(Link link, Route route, Model before, Model after, MapScale scale) {
        if (link instanceof Pipe pipe && scale.gaveLengthOf(pipe, before)) {
            double length = scale.lengthOf(Line.of(route, after).orElseThrow());
            return pipe.withRoute(route).withLength(Rounding.length(length, before));
        }
        return link.withRoute(route);
    }
}
