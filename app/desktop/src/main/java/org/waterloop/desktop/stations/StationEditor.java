package org.waterloop.desktop.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.Kind;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Station;
import org.waterloop.model.Stations;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;

/** The stations of a model, and what the chosen one consists of. */
final class StationEditor {
    private final Shelf shelf;

    /**
     * A pump or a station that the chosen station holds, or could hold.
     *
     * @param remark where else it stands, or its place in a series
     */
    record Member(String name, boolean pump, boolean held, boolean inCurve, String remark) {}

    StationEditor(Desk desk) {
        shelf = new Shelf(
                desk,
                List.of(new Kind(
                        Table.STATIONS,
                        "stations.station",
                        (name, model) -> Station.of(name, Station.Kind.PUMPS),
                        false)));
    }

    Shelf shelf() {
        return shelf;
    }

    static Optional<Station> chosen(Shelf.Page page) {
        return page.chosen().map(Station.class::cast);
    }

    private Shelf.Page page() {
        return shelf.page().getValue();
    }

    /** A station that would make a cycle is not offered. */
    List<Member> members() {
        Stations stations = Stations.of(page().model());
        return chosen(page())
                .map(station ->
                        station.kind() == Station.Kind.PUMPS ? pumps(station, stations) : parts(station, stations))
                .orElse(List.of());
    }

    private static List<Member> pumps(Station station, Stations stations) {
        return stations.pumps().stream()
                .map(pump -> {
                    String home = pump.station();
                    boolean held = station.id().equals(home);
                    return new Member(
                            pump.id(),
                            true,
                            held,
                            pump.isInStationCurve(),
                            held || home == null ? "" : Messages.get("stations.standsIn", home));
                })
                .toList();
    }

    private List<Member> parts(Station station, Stations stations) {
        List<Station> around = stations.around(station);
        Stream<String> allowed = page().model().all(Table.STATIONS).stream()
                .filter(other -> !around.contains(other))
                .map(Station::id);
        return Stream.concat(allowed, station.parts().stream())
                .distinct()
                .map(name -> {
                    int place = station.parts().indexOf(name) + 1;
                    boolean numbered = place > 0 && station.kind() == Station.Kind.SERIES;
                    return new Member(
                            name, false, place > 0, false, numbered ? Messages.get("stations.stage", place) : "");
                })
                .toList();
    }

    /** A pump leaves the station that it stood in; a part comes last. */
    void hold(Member member, boolean held) {
        chosen(page()).ifPresent(station -> {
            Stream<String> others = station.parts().stream().filter(part -> !part.equals(member.name()));
            change(
                    member.pump()
                            ? new Edit.SetField<>(
                                    ElementId.link(member.name()), LinkFields.STATION, held ? station.id() : null)
                            : page().replacement(station.withParts(
                                    Stream.concat(others, held ? Stream.of(member.name()) : Stream.empty())
                                            .toList())));
        });
    }

    void countInCurve(Member pump, boolean counts) {
        change(new Edit.SetField<>(ElementId.link(pump.name()), LinkFields.IN_STATION_CURVE, counts));
    }

    /** It lets go of what the new kind cannot hold. */
    void makeOf(Station.Kind kind) {
        chosen(page()).filter(station -> station.kind() != kind).ifPresent(station -> {
            boolean pumps = kind == Station.Kind.PUMPS;
            List<Edit> edits = new ArrayList<>();
            edits.add(page().replacement(station.withKind(kind).withParts(pumps ? List.of() : station.parts())));
            if (!pumps) {
                Stations.of(page().model())
                        .ownPumps(station)
                        .forEach(pump ->
                                edits.add(new Edit.SetField<>(ElementId.link(pump.id()), LinkFields.STATION, null)));
            }
            change(new Edit.Batch(edits));
        });
    }

    private void change(Edit edit) {
        shelf.desk().apply(Messages.get("library.step.change", page().subject()), edit);
    }
}
