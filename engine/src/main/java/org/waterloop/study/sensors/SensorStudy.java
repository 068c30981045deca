package org.waterloop.study.sensors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.waterloop.simulation.Progress;

/** Judges and chooses sensors for the cases of an ensemble, which all weigh the same. Nodes count from 0. */
public final class SensorStudy {
    private final List<Exposure> exposures;

    public SensorStudy(List<Exposure> exposures) {
        this.exposures = List.copyOf(exposures);
    }

    /** For each case, in their order. */
    public List<Detection> detections(Collection<Integer> sensors) {
        BitSet places = setOf(sensors);
        return exposures.stream().map(exposure -> exposure.detection(places)).toList();
    }

    /**
     * Adds the place that gains most, again and again; of equals, the lowest node. It gives fewer than were asked for when no
     * candidate gains anything.
     */
    public List<Placement> choose(
            int count,
            Objective objective,
            Collection<Integer> candidates,
            Collection<Integer> fixed,
            Progress progress) {
        double[] costs = detections(fixed).stream().mapToDouble(objective::cost).toArray();
        PriorityQueue<Candidate> queue = new PriorityQueue<>(
                Comparator.<Candidate>comparingDouble(each -> -each.gain).thenComparingInt(each -> each.node));
        for (Candidate candidate : candidates(setOf(candidates), objective)) {
            queue.add(candidate.weighed(costs, 0));
        }
        List<Integer> sensors = new ArrayList<>(fixed);
        List<Placement> chosen = new ArrayList<>();
        while (chosen.size() < count && !queue.isEmpty() && queue.element().gain > 0) {
            Candidate best = queue.remove();
            if (best.round < chosen.size()) {
                // A gain can only shrink as sensors are added, so only the head of the queue needs weighing anew.
                queue.add(best.weighed(costs, chosen.size()));
            } else {
                best.lower(costs);
                sensors.add(best.node);
                chosen.add(new Placement(best.node, best.gain / costs.length, Score.of(detections(sensors))));
                progress.report((double) chosen.size() / count);
            }
        }
        return chosen;
    }

    private List<Candidate> candidates(BitSet places, Objective objective) {
        int[] sizes = new int[places.length()];
        exposures.forEach(
                exposure -> Arrays.stream(exposure.nodes).filter(places::get).forEach(node -> sizes[node]++));
        List<Candidate> all = IntStream.range(0, sizes.length)
                .mapToObj(node -> new Candidate(node, sizes[node]))
                .toList();
        for (int number = 0; number < exposures.size(); number++) {
            Exposure exposure = exposures.get(number);
            for (int position = 0; position < exposure.nodes.length; position++) {
                if (places.get(exposure.nodes[position])) {
                    all.get(exposure.nodes[position]).add(number, objective.cost(exposure.detection(position)));
                }
            }
        }
        return all;
    }

    private static BitSet setOf(Collection<Integer> nodes) {
        BitSet set = new BitSet();
        nodes.forEach(set::set);
        return set;
    }

    /** A place with the cases that it notices, and what each then costs. */
    private static final class Candidate {
        private final int node;
        private final int[] cases;
        private final double[] offers;
        private int size;
        private double gain;
        private int round;

        Candidate(int node, int capacity) {
            this.node = node;
            cases = new int[capacity];
            offers = new double[capacity];
        }

        void add(int number, double cost) {
            cases[size] = number;
            offers[size++] = cost;
        }

        Candidate weighed(double[] costs, int inRound) {
            round = inRound;
            gain = 0;
            for (int index = 0; index < size; index++) {
                gain += Math.max(0, costs[cases[index]] - offers[index]);
            }
            return this;
        }

        void lower(double[] costs) {
            for (int index = 0; index < size; index++) {
                costs[cases[index]] = Math.min(costs[cases[index]], offers[index]);
            }
        }
    }
}
