package org.waterloop.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/**
 * Looks for what is allowed in a model but probably not meant. None of it stops a calculation, and the model need not be
 * valid.
 */
public final class Review {
    /** Of one kind; a whole file in the wrong unit should not bury the other findings. */
    private static final int MOST_LISTED = 25;

    private static final double THINNEST = 0.01;
    private static final double WIDEST = 5;

    private final Model model;
    private final Units units;
    private final List<Problem> problems = new ArrayList<>();

    private Review(Model model) {
        this.model = model;
        units = Units.of(model.options());
    }

    public static List<Problem> of(Model model) {
        Review review = new Review(model);
        Neighbours neighbours = new Neighbours(model);
        List<Pipe> pipes = model.links().stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
        review.add(review.unconnectedParts(neighbours), "{0} more parts are not connected");
        review.add(review.missingCoordinates(), "{0} more nodes have no coordinates");
        review.add(NearMisses.of(model, neighbours), "{0} more ends nearly meet");
        review.add(duplicates(pipes), "{0} more pipes seem to be there twice");
        review.add(
                pipes.stream().flatMap(pipe -> review.diameter(pipe).stream()).toList(),
                "{0} more pipes have an unlikely diameter");
        review.add(
                pipes.stream().flatMap(pipe -> review.roughness(pipe).stream()).toList(),
                "{0} more pipes have an unlikely roughness");
        return List.copyOf(review.problems);
    }

    private void add(List<Problem> found, String rest) {
        problems.addAll(found.subList(0, Math.min(found.size(), MOST_LISTED)));
        if (found.size() > MOST_LISTED) {
            problems.add(
                    new Problem(found.get(0).severity(), null, null, Message.of(rest, found.size() - MOST_LISTED)));
        }
    }

    /** Closed links count as connections here: whether they stay closed is for a run to show. */
    private List<Problem> unconnectedParts(Neighbours neighbours) {
        List<Problem> found = new ArrayList<>();
        for (List<Integer> part : neighbours.parts()) {
            ElementId first = ElementId.node(model.nodes().get(part.get(0)).id());
            if (part.size() == 1) {
                found.add(Problem.warning("{0} has no link", first).about(first));
            } else if (part.stream().allMatch(node -> model.nodes().get(node) instanceof Junction)) {
                found.add(Problem.warning(
                                "{0} lies in a part of {1} nodes that no link joins to a tank or fixed head",
                                first, part.size())
                        .about(first));
            }
        }
        return found;
    }

    private List<Problem> missingCoordinates() {
        List<ElementId> missing = model.nodes().stream()
                .filter(node -> node.position() == null)
                .map(node -> ElementId.node(node.id()))
                .toList();
        if (missing.size() > 1 && missing.size() == model.nodes().size()) {
            return List.of(Problem.notice("no node has coordinates, so there is no map"));
        }
        return missing.stream()
                .map(node -> Problem.notice("{0} has no coordinates", node).about(node))
                .toList();
    }

    /** Twin mains are real, so this is only a notice, and only for pipes that agree in all that can be seen. */
    private static List<Problem> duplicates(List<Pipe> pipes) {
        Map<List<Object>, Pipe> seen = new HashMap<>();
        List<Problem> found = new ArrayList<>();
        for (Pipe pipe : pipes) {
            boolean forwards = pipe.from().compareTo(pipe.to()) < 0;
            Pipe twin = seen.putIfAbsent(
                    List.of(
                            forwards ? pipe.from() : pipe.to(),
                            forwards ? pipe.to() : pipe.from(),
                            pipe.diameter(),
                            Math.round(pipe.length()),
                            Set.copyOf(pipe.route().vertices())),
                    pipe);
            if (twin != null) {
                found.add(Problem.notice(
                                "pipe {0} may be a copy of pipe {1}: they have the same nodes, diameter and length",
                                pipe.id(), twin.id())
                        .about(ElementId.link(pipe.id())));
            }
        }
        return found;
    }

    private Optional<Problem> diameter(Pipe pipe) {
        if (!(pipe.diameter() > 0 && (pipe.diameter() < THINNEST || pipe.diameter() > WIDEST))) {
            return Optional.empty();
        }
        Unit unit = units.unit(Dimension.DIAMETER);
        return Optional.of(Problem.warning(
                        "pipe {0} has an unlikely diameter of {1} {2}",
                        pipe.id(), unit.fromModel(pipe.diameter()), unit.symbol())
                .about(ElementId.link(pipe.id())));
    }

    /** The ranges are wide: they are there to catch the coefficient of one formula under another. */
    private Optional<Problem> roughness(Pipe pipe) {
        HeadLossFormula formula = model.options().get(Options.HEAD_LOSS_FORMULA);
        double roughness = pipe.roughness();
        boolean unlikely = switch (formula) {
            case HAZEN_WILLIAMS -> roughness > 0 && (roughness < 20 || roughness > 200);
            case CHEZY_MANNING -> roughness < 0.005 || roughness > 0.05;
            case COLEBROOK_WHITE, SWAMEE_JAIN ->
                roughness > 0.05 || (pipe.diameter() >= THINNEST && roughness > pipe.diameter() / 4);
        };
        Unit unit = units.unit(Dimension.ROUGHNESS);
        return unlikely
                ? Optional.of(Problem.warning(
                                "pipe {0} has a roughness of {1}, which is unlikely for {2}",
                                pipe.id(), unit.fromModel(roughness), formula.label())
                        .about(ElementId.link(pipe.id())))
                : Optional.empty();
    }
}
