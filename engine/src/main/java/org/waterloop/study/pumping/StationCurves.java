package org.waterloop.study.pumping;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Station;
import org.waterloop.model.Stations;
import org.waterloop.model.Table;
import org.waterloop.simulation.Account;
import org.waterloop.simulation.Energy;
import org.waterloop.simulation.Results;

/** The composite curves of a model's stations. */
public final class StationCurves {
    private final Model model;
    private final Stations stations;

    private StationCurves(Model model) {
        this.model = model;
        stations = Stations.of(model);
    }

    public static StationCurves of(Model model) {
        return new StationCurves(model);
    }

    /** Some pumps or stations at work together. */
    public record Stage(List<String> names, Characteristic curve) {
        public Stage {
            names = List.copyOf(names);
        }
    }

    /**
     * The first of a station's pumps or parts, then the first two, and so on up to all. Pumps without a sound curve or a speed
     * are left out. There are none for a station that reaches another twice, as the share of each way is unknown.
     */
    public List<Stage> stages(Station station) {
        List<Stage> alone = isTree(station) ? members(station) : List.of();
        return IntStream.rangeClosed(1, alone.size())
                .mapToObj(count -> join(station, alone.subList(0, count)))
                .toList();
    }

    /** Whether each station within it is reached in one way only. */
    public boolean isTree(Station station) {
        List<Station> within = stations.within(station);
        return within.stream().mapToInt(holder -> stations.parts(holder).size()).sum() == within.size() - 1;
    }

    private List<Stage> members(Station station) {
        Stream<Stage> pumps = stations.ownPumps(station).stream()
                .filter(pump -> pump.isInStationCurve() && pump.speed() > 0 && DutySpeed.hasSoundCurves(pump, model))
                .flatMap(pump -> Stream.ofNullable(pump.curve())
                        .map(model.all(Table.PUMP_CURVES)::get)
                        .map(curve -> new Stage(List.of(pump.id()), Characteristic.of(pump, curve, model))));
        Stream<Stage> parts = stations.parts(station).stream()
                .flatMap(part -> Stream.of(members(part))
                        .filter(members -> !members.isEmpty())
                        .map(members -> new Stage(
                                List.of(part.id()), join(part, members).curve())));
        return Stream.concat(pumps, parts).toList();
    }

    private static Stage join(Station station, List<Stage> members) {
        List<Characteristic> curves = members.stream().map(Stage::curve).toList();
        return new Stage(
                members.stream().flatMap(member -> member.names().stream()).toList(),
                station.kind() == Station.Kind.SERIES
                        ? Characteristic.inSeries(curves)
                        : Characteristic.inParallel(curves));
    }

    /** Where the station worked at each reporting time at which it delivered. */
    public List<Duty> operatingPoints(Station station, Results results) {
        double weight = Physics.SPECIFIC_WEIGHT * results.model().options().get(Options.SPECIFIC_GRAVITY);
        return results.energy().account(Account.Kind.STATION, station.id()).filter(account -> isTree(station)).stream()
                .flatMapToInt(account -> IntStream.range(0, account.entries().size()))
                .mapToObj(period -> duty(station, results.energy(), period, weight))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Duty> duty(Station station, Energy energy, int period, double weight) {
        List<Duty> parts = stations.parts(station).stream()
                .flatMap(part -> duty(part, energy, period, weight).stream())
                .toList();
        return energy.account(Account.Kind.STATION, station.id())
                .map(account -> account.entries().get(period))
                .filter(entry -> entry.flow() > 0 && entry.electricPower() > 0)
                .map(entry -> switch (station.kind()) {
                    case PUMPS ->
                        new Duty(entry.flow(), entry.hydraulicPower() / weight / entry.flow(), entry.efficiency());
                    case PARALLEL -> Duty.inParallel(parts);
                    case SERIES -> Duty.inSeries(entry.flow(), parts);
                });
    }
}
