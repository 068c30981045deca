package org.waterloop.study.network;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.QualityKind;
import org.waterloop.simulation.Progress;

/**
 * A part of a network as a model of its own.
 *
 * @param notes what stands in for the rest, and what had to be left out
 * @param agreement null without boundaries, or if the extract cannot be solved
 */
public record Extract(
        Model model, List<Problem> notes, @Nullable Agreement agreement) {
    /** The largest differences between runs of the extract and of the whole network, at the reporting times. */
    public record Agreement(Difference head, Difference flow) {}

    /** How much, without sign, and where and when. */
    public record Difference(double size, String element, Duration time) {}

    public Extract {
        notes = List.copyOf(notes);
    }

    /**
     * Takes the chosen links with their nodes or, if only nodes are chosen, the links between them. For boundaries the whole
     * network is calculated, and then the extract, as a check.
     *
     * @throws ProblemException if that leaves no link, or the whole network cannot be solved
     */
    public static Extract of(Model whole, Collection<ElementId> chosen, Boundaries kind, Progress progress) {
        Part part = Part.of(whole, chosen);
        List<Problem> notes = new ArrayList<>();
        chosen.stream()
                .filter(id -> !part.has(id))
                .forEach(id -> notes.add(Problem.notice("{0} is left out, since none of its links is chosen", id)));
        Model model = Belongings.cut(part, notes);
        Watch watch = kind == Boundaries.NONE ? null : new Watch(part, fraction -> progress.proceed(0.7 * fraction));
        Set<String> fixed = Set.of();
        if (watch != null) {
            Edge edge = new Edge(part, watch, kind);
            model = edge.impose(model, notes);
            fixed = edge.heads();
            if (!part.edge().isEmpty() && model.options().get(Options.QUALITY) != QualityKind.NONE) {
                notes.add(
                        Problem.warning("the quality of the water that enters at the boundaries is not carried over"));
            }
        }
        Steering steering = new Steering(part, fixed, watch);
        model = Belongings.prune(steering.applyTo(model, notes), whole, steering);
        notes.addAll(piecesWithoutHead(part, model));
        Agreement agreement = null;
        try {
            agreement = watch == null ? null : watch.compare(model, fraction -> progress.proceed(0.7 + 0.3 * fraction));
        } catch (ProblemException unsolved) {
            unsolved.problems()
                    .forEach(problem ->
                            notes.add(Problem.warning("the extract cannot be calculated yet: {0}", problem.message())));
        }
        return new Extract(
                model,
                notes.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Problem::severity))
                        .toList(),
                agreement);
    }

    private static List<Problem> piecesWithoutHead(Part part, Model model) {
        Map<String, String> pieces = part.pieces(link -> !(link instanceof Hydrant));
        Set<String> without = new LinkedHashSet<>(pieces.values());
        model.nodes().stream()
                .filter(node -> !(node instanceof Junction))
                .forEach(node -> without.remove(pieces.get(node.id())));
        return without.stream()
                .map(ElementId::node)
                .map(id -> Problem.warning("the piece with {0} has no fixed head or tank", id)
                        .about(id))
                .toList();
    }
}
