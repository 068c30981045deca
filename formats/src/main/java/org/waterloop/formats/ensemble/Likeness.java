package org.waterloop.formats.ensemble;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.Units;

/** A database has one network and one set of times, and records no units, so its groups must agree in all of these. */
final class Likeness {
    private Likeness() {}

    /** Names the first difference of each group from the first. */
    static void require(List<Ensemble.Group> groups) {
        Ensemble.Group first = groups.get(0);
        ProblemException.throwIfErrors(groups.stream()
                .skip(1)
                .flatMap(group -> differences(
                                first.simulation().model(), group.simulation().model())
                        .limit(1)
                        .map(cause -> Problem.error("cannot share a database with {0}: {1}", first.name(), cause)
                                .at(new Problem.Place(group.name(), 0))))
                .toList());
    }

    private static Stream<Message> differences(Model first, Model other) {
        return Stream.of(
                        inOneOnly(Table.NODES, first, other),
                        inOneOnly(Table.LINKS, first, other),
                        first.nodes().stream()
                                .filter(node -> node instanceof Junction
                                        != other.nodes().get(node.id()) instanceof Junction)
                                .map(node -> Message.of("node {0} is a junction in only one of them", node.id())),
                        first.links().stream()
                                .filter(link ->
                                        !ends(link).equals(ends(other.links().get(link.id()))))
                                .map(link -> Message.of("link {0} has another first or second node", link.id())),
                        StoredNetwork.timing(first).equals(StoredNetwork.timing(other))
                                ? Stream.<Message>empty()
                                : Stream.of(
                                        Message.of("the duration, report start, report step or clock time differs")),
                        Stream.of(Dimension.FLOW, Dimension.PRESSURE, Dimension.MASS_FLOW)
                                .filter(dimension -> !symbol(first, dimension).equals(symbol(other, dimension)))
                                .map(dimension -> Message.of(
                                        "it uses {0} instead of {1}",
                                        symbol(other, dimension), symbol(first, dimension))))
                .flatMap(Function.identity());
    }

    private static Stream<Message> inOneOnly(Table<?> table, Model first, Model other) {
        return Stream.<Element>concat(first.all(table).stream(), other.all(table).stream())
                .map(Element::id)
                .filter(id -> first.all(table).has(id) != other.all(table).has(id))
                .map(id -> Message.of("{0} {1} is in only one of them", Message.of(table.noun()), id));
    }

    private static List<String> ends(Link link) {
        return List.of(link.from(), link.to());
    }

    private static String symbol(Model model, Dimension dimension) {
        return Units.of(model.options()).unit(dimension).symbol();
    }
}
