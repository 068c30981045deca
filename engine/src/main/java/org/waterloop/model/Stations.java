package org.waterloop.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the stations and pumps of a model hang together. It bears with missing parts and with cycles, which are reported elsewhere. */
public final class Stations {
    private final Model model;
    private final Elements<Station> all;
    private final List<Pump> pumps;
    private final Map<String, List<Station>> parents = new HashMap<>();

    private Stations(Model model) {
        this.model = model;
        all = model.all(Table.STATIONS);
        pumps = model.links().stream()
                .filter(Pump.class::isInstance)
                .map(Pump.class::cast)
                .toList();
        for (Station station : all) {
            parts(station)
                    .forEach(part -> parents.computeIfAbsent(part.id(), name -> new ArrayList<>())
                            .add(station));
        }
    }

    public static Stations of(Model model) {
        return new Stations(model);
    }

    /** All pumps of the model. */
    public List<Pump> pumps() {
        return pumps;
    }

    /** The pumps that name this station. */
    public List<Pump> ownPumps(Station station) {
        return pumps.stream()
                .filter(pump -> station.id().equals(pump.station()))
                .toList();
    }

    public List<Pump> loosePumps() {
        return pumps.stream().filter(pump -> stationOf(pump).isEmpty()).toList();
    }

    public Optional<Station> stationOf(Pump pump) {
        return Optional.ofNullable(pump.station()).flatMap(all::find);
    }

    public List<Station> parts(Station station) {
        return station.parts().stream().flatMap(part -> all.find(part).stream()).toList();
    }

    /** The stations that are part of no other. */
    public List<Station> outermost() {
        return all.stream().filter(station -> parentsOf(station).isEmpty()).toList();
    }

    public List<Station> parentsOf(Station station) {
        return List.copyOf(parents.getOrDefault(station.id(), List.of()));
    }

    /** The station and those within it at any depth, each once. */
    public List<Station> within(Station station) {
        return reach(station, this::parts);
    }

    /** The station and those that hold it, nearest first. */
    public List<Station> around(Station station) {
        return reach(station, this::parentsOf);
    }

    private static List<Station> reach(Station start, Function<Station, List<Station>> next) {
        List<Station> found = new ArrayList<>(List.of(start));
        Set<String> seen = new HashSet<>(Set.of(start.id()));
        for (int index = 0; index < found.size(); index++) {
            next.apply(found.get(index)).stream()
                    .filter(station -> seen.add(station.id()))
                    .forEach(found::add);
        }
        return found;
    }

    /** The part whose flow counts as that of a series: the last that serves no other series, or else the last of all. */
    public Optional<Station> gauge(Station series) {
        List<Station> parts = parts(series);
        return parts.stream()
                .filter(part -> parentsOf(part).stream()
                                .filter(parent -> parent.kind() == Station.Kind.SERIES)
                                .count()
                        == 1)
                .reduce((earlier, later) -> later)
                .or(() -> parts.stream().reduce((earlier, later) -> later));
    }

    /** Per kilowatt-hour: its own, or that of the nearest station that has one, or the model's. */
    public double price(Pump pump) {
        return Optional.ofNullable(pump.energy().price())
                .or(() -> stationOf(pump).map(this::price))
                .orElse(model.options().get(Options.ENERGY_PRICE));
    }

    public double price(Station station) {
        return nearest(station, Station::price).orElse(model.options().get(Options.ENERGY_PRICE));
    }

    /** It is inherited like the price, and apart from it. */
    public Optional<String> pricePattern(Pump pump) {
        return Optional.ofNullable(pump.energy().pricePattern())
                .or(() -> stationOf(pump).flatMap(this::pricePattern))
                .or(() -> model.options().find(Options.PRICE_PATTERN));
    }

    public Optional<String> pricePattern(Station station) {
        return nearest(station, Station::pricePattern).or(() -> model.options().find(Options.PRICE_PATTERN));
    }

    private <V> Optional<V> nearest(Station station, Function<Station, @Nullable V> value) {
        return around(station).stream()
                .flatMap(holder -> Stream.ofNullable(value.apply(holder)))
                .findFirst();
    }
}
