package org.waterloop.formats.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.erd.ErdCase;
import org.waterloop.formats.erd.ErdDatabase;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.formats.erd.ErdOrigin;
import org.waterloop.formats.erd.ErdSeries;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.study.Cases;
import org.waterloop.study.sensors.Consumption;
import org.waterloop.study.sensors.Exposure;
import org.waterloop.study.sensors.SensorStudy;
import org.waterloop.study.sensors.Thresholds;

/**
 * How to read a database, whoever wrote it, for a study of sensors.
 *
 * @param species its number in the database
 * @param flowUnit that of the demands, which a database does not record
 */
public record Exposures(int species, Thresholds thresholds, FlowUnit flowUnit) {
    /** The number of the species with this name, or with null of the only one that a sensor could measure. */
    public static int speciesOf(ErdNetwork network, @Nullable String name) {
        List<String> fit = network.species().stream()
                .filter(each -> each.stored() && !each.wall())
                .map(ErdNetwork.Species::id)
                .toList();
        if (fit.isEmpty()) {
            throw new ProblemException(Problem.error("the database holds no concentrations at nodes"));
        }
        List<String> meant = fit.stream()
                .filter(id -> name == null || (fit.contains(name) ? id.equals(name) : id.equalsIgnoreCase(name)))
                .toList();
        if (meant.size() != 1) {
            throw new ProblemException(
                    Problem.error("choose one of the species that are stored for nodes: {0}", String.join(", ", fit)));
        }
        return network.speciesNumber(meant.get(0)).orElseThrow();
    }

    /** In seconds: when its first source starts. A case without known sources begins with the run. */
    static int beginningOf(ErdCase each) {
        return sourcesOf(each).stream().mapToInt(ErdOrigin.Source::start).min().orElse(0);
    }

    static List<ErdOrigin.Source> sourcesOf(ErdCase each) {
        return each.origin() instanceof ErdOrigin.Sources known ? known.sources() : List.of();
    }

    /**
     * Reads one case at a time on each thread. The database must be open for its quality, and for its demands if it has them;
     * without those all volumes are 0.
     *
     * @param watched the nodes at which the study may have sensors
     */
    public SensorStudy read(ErdDatabase database, IntPredicate watched, Cases threads) {
        int total = database.cases().size();
        Exposure[] exposures = new Exposure[total];
        int done = 0;
        for (int group = 0; group < database.groupCount(); group++) {
            List<Integer> numbers = database.casesOf(group);
            Consumption consumption = consumption(database, group);
            int before = done;
            List<Exposure> found = new Cases(
                            threads.threads(),
                            fraction -> threads.progress().proceed((before + fraction * numbers.size()) / total))
                    .solve(numbers, number -> exposure(database, number, consumption, watched));
            for (int index = 0; index < numbers.size(); index++) {
                exposures[numbers.get(index)] = found.get(index);
            }
            done += numbers.size();
        }
        return new SensorStudy(Arrays.asList(exposures));
    }

    private Consumption consumption(ErdDatabase database, int group) {
        ErdNetwork.Timing timing = database.network().timing();
        float[][] demands = database.hydraulics(group).demands();
        double[] sizes = database.network().nodes().stream()
                .mapToDouble(node -> node.tank() ? 0 : flowUnit.unit().size())
                .toArray();
        return new Consumption(
                timing.reportStart(),
                timing.reportStep(),
                timing.steps(),
                (step, node) -> demands.length == 0 ? 0 : sizes[node] * demands[step][node]);
    }

    private Exposure exposure(ErdDatabase database, int number, Consumption consumption, IntPredicate watched) {
        ErdSeries series = database.quality(number).get(species);
        return Exposure.of(
                beginningOf(database.cases().get(number)),
                series.elements(),
                node -> series.values()[Arrays.binarySearch(series.elements(), node)],
                consumption,
                thresholds,
                watched);
    }
}
