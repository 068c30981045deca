package org.waterloop.formats.demand;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.waterloop.model.Demand;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Unit;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.DemandPoints;

/**
 * Where the rows of a file go in a model.
 *
 * @param unit in which the demands were read
 * @param rows in the order of the file
 */
public record Allocation(Unit unit, List<Placement> rows) {
    /**
     * How a file is to be taken.
     *
     * @param unit empty follows the file, or else the model
     * @param group for rows that name none
     * @param nearestOnly whether the names of junctions are passed over in a file with coordinates
     * @param reach the greatest distance to a junction, in the map's units; may be infinite
     */
    public record Choices(Optional<Unit> unit, String group, boolean nearestOnly, double reach) {}

    /** Throws a {@link ProblemException} only for what is wrong with the file as a whole. */
    public static Allocation of(PointFile file, Model model, Choices choices) {
        Placer placer = new Placer(file, model, choices);
        return new Allocation(
                placer.unit(), file.rows().stream().map(placer::place).toList());
    }

    public List<Placement.Placed> placed() {
        return only(Placement.Placed.class);
    }

    /** The rows that {@link #edit} leaves out. */
    public List<Placement.Refused> refused() {
        return only(Placement.Refused.class);
    }

    private <P extends Placement> List<P> only(Class<P> kind) {
        return rows.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The sum of the demands that found a junction. */
    public double total() {
        return placed().stream().mapToDouble(row -> row.demand().average()).sum();
    }

    /** Unless they are to stay separate, the points of a junction that differ only in size become one demand. */
    public Edit edit(Model model, DemandPoints.Old old, boolean separate) {
        Map<String, List<Demand>> points = placed().stream()
                .collect(Collectors.groupingBy(
                        Placement.Placed::junction,
                        HashMap::new,
                        Collectors.mapping(Placement.Placed::demand, Collectors.toList())));
        if (!separate) {
            points.replaceAll((junction, demands) -> addedUp(demands));
        }
        return DemandPoints.add(model, points, old);
    }

    private static List<Demand> addedUp(List<Demand> demands) {
        Map<Demand, Double> sums = new LinkedHashMap<>();
        demands.forEach(demand -> sums.merge(demand.withAverage(0), demand.average(), Double::sum));
        return sums.entrySet().stream()
                .map(sum -> sum.getKey().withAverage(sum.getValue()))
                .toList();
    }
}
