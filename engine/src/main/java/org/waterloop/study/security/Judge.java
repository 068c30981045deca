package org.waterloop.study.security;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Junction;
import org.waterloop.model.Times;

/** Holds what a run failed to deliver against the rule. It is immutable. */
final class Judge {
    /** A change in a junction's share below this is within what the solver leaves open. */
    private static final double NOTICEABLE = 1e-3;

    private final SupplyRule rule;
    private final Undisturbed undisturbed;
    private final Network network;
    private final double[] required;
    private final double total;
    private final Map<String, List<Integer>> groups = new TreeMap<>();
    private final BitSet grouped = new BitSet();

    /** A cluster, and whether the outage has made it worse off. */
    private record Found(Cluster cluster, boolean hit) {}

    Judge(SupplyRule rule, Undisturbed undisturbed) {
        this.rule = rule;
        this.undisturbed = undisturbed;
        network = undisturbed.network;
        required = undisturbed.required;
        total = Arrays.stream(required).sum();
        for (int junction = 0; rule.byGroups() && junction < required.length; junction++) {
            String group = ((Junction) network.node(junction)).group();
            if (!group.isBlank()) {
                groups.computeIfAbsent(group.strip(), name -> new ArrayList<>()).add(junction);
                grouped.set(junction);
            }
        }
    }

    Consequence judge(Outage outage, Shortfalls shortfalls) {
        int[] lacking = lacking(shortfalls);
        List<Found> found = find(shortfalls, lacking);
        boolean large = !found.isEmpty() && found.get(0).cluster().households() >= rule.households() * (1 - 1e-9);
        Cluster cluster = found.stream()
                .filter(each -> large || each.hit() || outage.equals(Outage.NONE))
                .map(Found::cluster)
                .findFirst()
                .orElse(null);
        Verdict verdict = !shortfalls.solved
                ? Verdict.UNSOLVED
                : large ? Verdict.FAIL : cluster == null ? Verdict.PASS : Verdict.SMALL_CLUSTER;
        double shortfall = Arrays.stream(lacking)
                .mapToDouble(junction -> shortfalls.volume[junction])
                .sum();
        return new Consequence(
                outage,
                total,
                Math.min(shortfall, total),
                shortfalls.cutOff.cardinality(),
                worstNode(shortfalls, lacking),
                cluster,
                verdict,
                shortfalls.solvedSteps);
    }

    List<Cluster> clusters(Shortfalls shortfalls) {
        return find(shortfalls, lacking(shortfalls)).stream()
                .map(Found::cluster)
                .toList();
    }

    List<Impact.Affected> affected(Shortfalls shortfalls) {
        return Arrays.stream(lacking(shortfalls))
                .boxed()
                .sorted(worstFirst(shortfalls))
                .map(junction -> new Impact.Affected(
                        network.node(junction).id(),
                        required[junction],
                        Math.max(0, required[junction] - shortfalls.volume[junction]),
                        shortfalls.cutOff.get(junction)))
                .toList();
    }

    private int[] lacking(Shortfalls shortfalls) {
        IntStream.Builder junctions = IntStream.builder();
        for (int junction = 0; junction < required.length; junction++) {
            if (shortfalls.volume[junction] > 0 && required[junction] > 0) {
                junctions.add(junction);
            }
        }
        return junctions.build().toArray();
    }

    private double missedShare(Shortfalls shortfalls, int junction) {
        return required[junction] > 0
                ? shortfalls.volume[junction] / required[junction]
                : shortfalls.seconds[junction] / undisturbed.seconds();
    }

    private boolean isHit(Shortfalls shortfalls, int junction) {
        return required[junction] > 0
                && missedShare(shortfalls, junction) > missedShare(undisturbed.shortfalls, junction) + NOTICEABLE;
    }

    /** Among those that get nothing, and others with the same share, the largest user is the worst off. */
    private Comparator<Integer> worstFirst(Shortfalls shortfalls) {
        return Comparator.<Integer>comparingLong(junction -> -Math.round(1e6 * missedShare(shortfalls, junction)))
                .thenComparingDouble(junction -> -required[junction]);
    }

    private @Nullable String worstNode(Shortfalls shortfalls, int[] lacking) {
        return Arrays.stream(lacking)
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(junction -> !isHit(shortfalls, junction))
                        .thenComparing(worstFirst(shortfalls)))
                .map(junction -> network.node(junction).id())
                .orElse(null);
    }

    /** The clusters that get less than the share, largest first. */
    private List<Found> find(Shortfalls shortfalls, int[] lacking) {
        List<Found> found = new ArrayList<>();
        if (Arrays.stream(lacking).anyMatch(grouped::get)) {
            groups.forEach((name, members) -> found.add(sum(name, members, shortfalls)));
        }
        BitSet taken = (BitSet) grouped.clone();
        for (int junction : lacking) {
            if (!taken.get(junction) && isShort(missedShare(shortfalls, junction))) {
                found.add(sum(null, shortAround(junction, shortfalls, taken), shortfalls));
            }
        }
        return found.stream()
                .filter(each -> isShort(1 - each.cluster().share()))
                .sorted(Comparator.comparingDouble(each -> -each.cluster().required()))
                .toList();
    }

    private boolean isShort(double missedShare) {
        return missedShare > 1 - rule.share() + 1e-9;
    }

    /** Junctions without demand join the others where they would be short too, so a main with pressure parts two districts. */
    private List<Integer> shortAround(int first, Shortfalls shortfalls, BitSet taken) {
        List<Integer> members = new ArrayList<>(List.of(first));
        taken.set(first);
        for (int index = 0; index < members.size(); index++) {
            int node = members.get(index);
            for (int number = 0; number < network.degree(node); number++) {
                int other = network.otherEnd(network.linkAt(node, number), node);
                if (other < required.length && !taken.get(other) && isShort(missedShare(shortfalls, other))) {
                    taken.set(other);
                    members.add(other);
                }
            }
        }
        return members;
    }

    private Found sum(@Nullable String group, List<Integer> members, Shortfalls shortfalls) {
        double asked = 0;
        double missed = 0;
        boolean hit = false;
        int largest = members.get(0);
        for (int junction : members) {
            asked += required[junction];
            missed += shortfalls.volume[junction];
            hit |= isHit(shortfalls, junction);
            largest = required[junction] > required[largest] ? junction : largest;
        }
        return new Found(
                new Cluster(
                        Objects.requireNonNullElse(group, network.node(largest).id()),
                        group != null,
                        members.stream()
                                .map(junction -> network.node(junction).id())
                                .toList(),
                        asked,
                        Math.max(0, asked - missed),
                        asked * Times.DAY / undisturbed.seconds() / rule.householdUse()),
                hit);
    }
}
