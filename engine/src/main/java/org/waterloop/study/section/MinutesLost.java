package org.waterloop.study.section;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.waterloop.model.Pipe;
import org.waterloop.study.Cases;

/**
 * The time without water that customers can expect from pipe failures, given where the valves are.
 *
 * @param losses one for each section, in their order
 * @param connections all that have a way to a source
 */
public record MinutesLost(LossFigures figures, List<SectionLoss> losses, double connections) {
    public MinutesLost {
        losses = List.copyOf(losses);
    }

    public static MinutesLost of(Sections sections, LossFigures figures, Cases cases) {
        double demand = sections.demand();
        return new MinutesLost(
                figures,
                cases.solve(sections.all(), section -> lossOf(section, sections, figures, demand)),
                figures.connections(demand));
    }

    private static SectionLoss lossOf(Section section, Sections sections, LossFigures figures, double allDemand) {
        Shutdown shutdown = sections.shutDown(section);
        double failures = section.links().stream()
                .mapToDouble(
                        name -> sections.model().links().get(name) instanceof Pipe pipe ? figures.failuresOf(pipe) : 0)
                .sum();
        double minutesOut = failures * figures.repair().toSeconds() / 60;
        double expected = minutesOut == 0
                ? 0
                : Math.min(allDemand, expectedDemand(section, shutdown, sections, figures.valveFailure()));
        return new SectionLoss(
                section,
                shutdown.border(),
                shutdown.toClose(),
                figures.connections(shutdown.demandInside()),
                figures.connections(shutdown.demandElsewhere()),
                !shutdown.sources().isEmpty(),
                failures,
                minutesOut * figures.connections(shutdown.demandLost()),
                minutesOut * figures.connections(expected));
    }

    /** A neighbour is drawn in when any valve to it fails. Each counts by itself, and its own valves are taken to hold. */
    private static double expectedDemand(Section section, Shutdown shutdown, Sections sections, double chance) {
        Map<Integer, Integer> valvesTo = new TreeMap<>();
        shutdown.toClose().stream()
                .flatMap(sections::sides)
                .filter(side -> side.index() != section.index())
                .forEach(side -> valvesTo.merge(side.index(), 1, Integer::sum));
        double expected = shutdown.demandLost();
        for (Map.Entry<Integer, Integer> neighbour : valvesTo.entrySet()) {
            double wider = sections.shutDown(List.of(section, sections.all().get(neighbour.getKey())))
                    .demandLost();
            expected += (1 - Math.pow(1 - chance, neighbour.getValue())) * (wider - shutdown.demandLost());
        }
        return expected;
    }

    /** Minutes in a year for the average connection; NaN if there is no demand. */
    public double perConnection() {
        return losses.stream().mapToDouble(SectionLoss::minutes).sum() / connections;
    }

    /** The same, were every valve to close. */
    public double perConnectionIfValvesHold() {
        return losses.stream().mapToDouble(SectionLoss::minutesIfValvesHold).sum() / connections;
    }
}
