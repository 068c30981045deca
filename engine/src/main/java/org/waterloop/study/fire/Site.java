package org.waterloop.study.fire;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * Where fire water is drawn.
 *
 * @param hydrant the hydrant link that stands on the junction, or null for the bare junction
 */
public record Site(String junction, @Nullable String hydrant) {
    public static Site at(String junction) {
        return new Site(junction, null);
    }

    /** Empty for all but a junction, and a hydrant on one: a hydrant straight on a tank does not draw on the network. */
    public static Optional<Site> of(ElementId element, Model model) {
        Element found = model.find(element).orElse(null);
        if (found instanceof Hydrant link && model.nodes().find(link.from()).orElse(null) instanceof Junction) {
            return Optional.of(new Site(link.from(), link.id()));
        }
        return found instanceof Junction ? Optional.of(at(found.id())) : Optional.empty();
    }

    public static List<Site> junctionsOf(Model model) {
        return model.nodes().stream()
                .flatMap(node -> of(ElementId.node(node.id()), model).stream())
                .toList();
    }

    public static List<Site> hydrantsOf(Model model) {
        return model.links().stream()
                .flatMap(link -> of(ElementId.link(link.id()), model).stream())
                .toList();
    }

    void requireIn(Model model) {
        if (!of(element(), model).equals(Optional.of(this))) {
            Message kind = hydrant == null ? Message.of("a junction") : Message.of("a hydrant on a junction");
            throw new ProblemException(Problem.error("{0} is not the name of {1}", id(), kind));
        }
    }

    public ElementId element() {
        return hydrant == null ? ElementId.node(junction) : ElementId.link(hydrant);
    }

    public String id() {
        return element().name();
    }
}
