package org.waterloop.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waterloop.model.Pump;
import org.waterloop.model.Station;
import org.waterloop.model.Stations;

/** An account with those of its parts. A station that is part of two others stands below each, with its own parts the first time only. */
public record AccountTree(Account account, List<AccountTree> parts) {
    public AccountTree {
        parts = List.copyOf(parts);
    }

    /** The system at the top; empty if the results have no accounts. */
    public static Optional<AccountTree> of(Results results) {
        Energy energy = results.energy();
        Stations stations = Stations.of(results.model());
        return energy.account(Account.Kind.SYSTEM, "")
                .map(system -> new AccountTree(
                        system,
                        branches(stations.outermost(), stations.loosePumps(), stations, energy, new HashSet<>())));
    }

    private static List<AccountTree> branches(
            List<Station> parts, List<Pump> pumps, Stations stations, Energy energy, Set<String> shown) {
        List<AccountTree> branches = new ArrayList<>();
        for (Station part : parts) {
            List<AccountTree> below = shown.add(part.id())
                    ? branches(stations.parts(part), stations.ownPumps(part), stations, energy, shown)
                    : List.of();
            energy.account(Account.Kind.STATION, part.id())
                    .ifPresent(account -> branches.add(new AccountTree(account, below)));
        }
        for (Pump pump : pumps) {
            energy.account(Account.Kind.PUMP, pump.id())
                    .ifPresent(account -> branches.add(new AccountTree(account, List.of())));
        }
        return branches;
    }

    /** An account, and how many stand above it. */
    public record Line(Account account, int depth) {}

    /** From top to bottom, as in an outline. */
    public List<Line> lines() {
        return lines(0).toList();
    }

    private Stream<Line> lines(int depth) {
        return Stream.concat(
                Stream.of(new Line(account, depth)), parts.stream().flatMap(part -> part.lines(depth + 1)));
    }
}
