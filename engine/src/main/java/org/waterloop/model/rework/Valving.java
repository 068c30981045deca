package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

/** Places isolation valves, and keeps them where they are while their links change. */
public final class Valving {
    public static final String PREFIX = "V";

    private Valving() {}

    /** A new valve with the next free name. The seat must be empty. */
    public static Addition place(Model model, IsolationValve.Seat seat) {
        IsolationValve valve = IsolationValve.of(Names.next(PREFIX, model.isolationValves()), seat.link(), seat.end());
        return new Addition(new Edit.Add(Table.ISOLATION_VALVES, valve), idOf(valve));
    }

    public static Optional<IsolationValve> at(Model model, IsolationValve.Seat seat) {
        return model.isolationValves().stream()
                .filter(valve -> valve.seat().equals(seat))
                .findFirst();
    }

    /** The model's valves with these added. One that has the name or the seat of a new one makes way for it. */
    public static Edit merge(Model model, List<IsolationValve> valves) {
        Elements<IsolationValve> present = model.isolationValves();
        Set<String> names = valves.stream().map(IsolationValve::id).collect(Collectors.toSet());
        Set<IsolationValve.Seat> seats =
                valves.stream().map(IsolationValve::seat).collect(Collectors.toSet());
        return new Edit.Batch(Stream.<Stream<Edit>>of(
                        present.stream()
                                .filter(old -> seats.contains(old.seat()) && !names.contains(old.id()))
                                .map(old -> new Edit.Remove(idOf(old))),
                        valves.stream()
                                .filter(valve -> present.has(valve.id())
                                        && !present.get(valve.id()).equals(valve))
                                .map(valve -> new Edit.Replace(Table.ISOLATION_VALVES, valve)),
                        valves.stream()
                                .filter(valve -> !present.has(valve.id()))
                                .map(valve -> new Edit.Add(Table.ISOLATION_VALVES, valve)))
                .flatMap(edits -> edits)
                .toList());
    }

    /** An edit for each valve that the change does not leave as it is. */
    static List<Edit> reseat(Model model, UnaryOperator<IsolationValve> change) {
        List<Edit> edits = new ArrayList<>();
        for (IsolationValve valve : model.isolationValves()) {
            IsolationValve changed = change.apply(valve);
            if (!changed.equals(valve)) {
                edits.add(new Edit.Replace(Table.ISOLATION_VALVES, changed));
            }
        }
        return edits;
    }

    /** For links whose ends are swapped: their valves stay at their nodes. */
    static List<Edit> turn(Model model, Set<String> links) {
        return reseat(
                model,
                valve ->
                        links.contains(valve.link()) ? valve.withEnd(valve.end().opposite()) : valve);
    }

    public static ElementId idOf(IsolationValve valve) {
        return new ElementId(Table.ISOLATION_VALVES, valve.id());
    }
}
