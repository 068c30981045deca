package org.waterloop.model.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Station;
import org.waterloop.model.Stations;
import org.waterloop.model.Table;

/** What must hold between pumping stations. */
final class StationChecks {
    private StationChecks() {}

    static Optional<Message> objection(Station station, Model model) {
        if (station.kind() == Station.Kind.PUMPS) {
            return station.parts().isEmpty()
                    ? Optional.empty()
                    : ElementChecks.refuse("a station of pumps cannot hold other stations");
        }
        Set<String> seen = new HashSet<>();
        for (String part : station.parts()) {
            if (!model.all(Table.STATIONS).has(part)) {
                return ElementChecks.refuse("its part {0} does not exist", part);
            }
            if (!seen.add(part)) {
                return ElementChecks.refuse("it names its part {0} twice", part);
            }
        }
        Stations stations = Stations.of(model);
        List<Station> around = stations.around(station);
        return stations.parts(station).stream()
                .filter(around::contains)
                .findFirst()
                .map(part -> Message.of("it is part of itself, through {0}", part.id()))
                .or(() -> stations.ownPumps(station).stream()
                        .findFirst()
                        .map(pump -> Message.of("it joins other stations, so pump {0} cannot stand in it", pump.id())));
    }

    /** Warns of a station that would pay one price as a part of this station, and another as a part of that. */
    static List<Problem> doubtfulTariffs(Model model) {
        if (model.all(Table.STATIONS).isEmpty()) {
            return List.of();
        }
        Stations stations = Stations.of(model);
        List<Problem> problems = new ArrayList<>();
        for (Station station : model.all(Table.STATIONS)) {
            List<Station> parents = stations.parentsOf(station);
            boolean prices = station.price() == null
                    && parents.stream().mapToDouble(stations::price).distinct().count() > 1;
            boolean patterns = station.pricePattern() == null
                    && parents.stream().map(stations::pricePattern).distinct().count() > 1;
            if (prices || patterns) {
                ElementId id = new ElementId(Table.STATIONS, station.id());
                problems.add(Problem.warning(
                                "{0} is part of stations with different tariffs ({1}); give it one of its own",
                                id, parents.stream().map(Station::id).collect(Collectors.joining(", ")))
                        .about(id));
            }
        }
        return problems;
    }
}
