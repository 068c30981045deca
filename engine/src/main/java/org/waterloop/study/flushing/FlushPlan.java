package org.waterloop.study.flushing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/**
 * One flushing action.
 *
 * @param closed the links and isolation valves that are shut meanwhile
 * @param velocity in m/s, from which a pipe is scoured
 * @param volumes how many times the water in such a pipe is to be replaced
 */
public record FlushPlan(Outlet outlet, List<ElementId> closed, double velocity, double volumes) {
    public static final double USUAL_VELOCITY = 1.5;
    public static final double USUAL_VOLUMES = 3;

    public FlushPlan {
        closed = List.copyOf(closed);
        requirePositive(velocity, Message.of("the flushing velocity"));
        requirePositive(volumes, Message.of("the number of pipe volumes"));
    }

    static void requirePositive(double value, Message what) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new ProblemException(Problem.error("{0} must be a number above 0", what));
        }
    }

    /** Names what is to be closed. */
    public static List<ElementId> closing(List<String> links, List<String> isolationValves) {
        return Stream.concat(
                        links.stream().map(ElementId::link),
                        isolationValves.stream().map(name -> new ElementId(Table.ISOLATION_VALVES, name)))
                .toList();
    }

    /** Nothing flows through a link that is shut at either end. */
    public List<String> closedLinks(Model model) {
        return closed.stream()
                .flatMap(element -> linkOf(element, model).stream())
                .toList();
    }

    private static Optional<String> linkOf(ElementId element, Model model) {
        return model.find(element)
                .map(found -> found instanceof IsolationValve valve
                        ? valve.link()
                        : found instanceof Link ? found.id() : null);
    }

    /** The junction that gives the water. Throws if the plan does not fit the model. */
    String junctionIn(Model model) {
        List<Problem> problems = new ArrayList<>();
        closed.stream()
                .filter(element -> linkOf(element, model).isEmpty())
                .forEach(element -> problems.add(Problem.error("{0} cannot be closed: it does not exist", element)));
        String name = outlet.element().name();
        Optional<String> foot = Optional.of(name);
        Message kind = Message.of("a junction");
        if (outlet instanceof Outlet.OpenHydrant) {
            foot = model.links().find(name).filter(Hydrant.class::isInstance).map(Link::from);
            kind = Message.of("a hydrant on a junction");
            if (closedLinks(model).contains(name)) {
                problems.add(Problem.error("hydrant {0} cannot be both open and closed", name));
            }
        }
        if (foot.flatMap(model.nodes()::find).filter(Junction.class::isInstance).isEmpty()) {
            problems.add(Problem.error("{0} is not the name of {1}", name, kind));
        }
        ProblemException.throwIfErrors(problems);
        return foot.orElseThrow();
    }
}
