package org.waterloop.desktop.ensemble;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.Request;
import org.waterloop.desktop.study.Setting;
import org.waterloop.desktop.study.Study;
import org.waterloop.formats.ensemble.Exposures;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.model.Dimension;
import org.waterloop.model.Options;
import org.waterloop.model.ValueType;
import org.waterloop.simulation.Progress;
import org.waterloop.study.Cases;
import org.waterloop.study.sensors.Detection;
import org.waterloop.study.sensors.Objective;
import org.waterloop.study.sensors.Placement;
import org.waterloop.study.sensors.SensorStudy;
import org.waterloop.study.sensors.Thresholds;

/** Judges the selected nodes as sensors, or chooses the best places, for all cases of the open database. */
final class SensorsStudy implements Study<SensorsStudy.Answer> {
    /** Where the sensors are. */
    enum Task {
        SELECTED,
        BEST,
        BEST_BESIDE,
        BEST_AMONG
    }

    /**
     * Nodes are numbered as in the database.
     *
     * @param given the sensors that were selected
     * @param detections of each case, by the given and the chosen sensors together
     */
    record Answer(
            Database database,
            int species,
            List<Integer> given,
            int asked,
            List<Placement> chosen,
            List<Detection> detections) {
        List<Integer> sensors() {
            return Stream.concat(given.stream(), chosen.stream().map(Placement::node))
                    .toList();
        }
    }

    static final Setting<Task> TASK = Setting.choice("sensors.task", Task.BEST);
    static final Setting<Integer> COUNT =
            Setting.of("sensors.count", new ValueType.Whole(1, 1000), 5).shownWhen(SensorsStudy::chooses);
    static final Setting<Objective> OBJECTIVE =
            Setting.choice("sensors.objective", Objective.TIME).shownWhen(SensorsStudy::chooses);
    static final Setting<Double> DETECTION =
            Setting.of("sensors.detection", ValueType.Decimal.notNegative(Dimension.QUALITY), Thresholds.TRACE);
    static final Setting<Double> HARM =
            Setting.of("sensors.harm", ValueType.Decimal.notNegative(Dimension.QUALITY), Thresholds.TRACE);

    /** Of the progress, the part that goes to reading the cases. */
    private static final double READING = 0.9;

    private final CaseBrowser browser;

    SensorsStudy(CaseBrowser browser) {
        this.browser = browser;
    }

    private static boolean chooses(Request request) {
        return request.get(TASK) != Task.SELECTED;
    }

    @Override
    public String key() {
        return "sensors";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TASK, COUNT, OBJECTIVE, DETECTION, HARM);
    }

    @Override
    public Function<Progress, Answer> plan(Request request) {
        Database database = browser.database().getValue().orElseThrow(() -> Study.refusal("sensors.noDatabase"));
        int species = browser.species().getValue();
        if (!database.species().contains(species) || database.isOnWall(species)) {
            throw Study.refusal("sensors.notInWater");
        }
        Task task = request.get(TASK);
        List<Integer> selected = task == Task.BEST ? List.of() : selected(request, database);
        List<Integer> given = task == Task.BEST_AMONG ? List.of() : selected;
        List<Integer> candidates = switch (task) {
            case SELECTED -> List.of();
            case BEST_AMONG -> selected;
            case BEST, BEST_BESIDE -> junctions(database.erd().network());
        };
        int asked = chooses(request) ? request.get(COUNT) : 0;
        Exposures exposures = new Exposures(
                species,
                new Thresholds(request.get(DETECTION), request.get(HARM)),
                database.model().options().get(Options.FLOW_UNIT));
        return progress -> {
            BitSet watched = new BitSet();
            Stream.concat(given.stream(), candidates.stream()).forEach(watched::set);
            SensorStudy study = exposures.read(
                    database.erd(), watched::get, Cases.onAllCores(done -> progress.proceed(READING * done)));
            List<Placement> chosen = study.choose(
                    asked,
                    request.get(OBJECTIVE),
                    candidates,
                    given,
                    done -> progress.proceed(READING + (1 - READING) * done));
            List<Integer> sensors = Stream.concat(
                            given.stream(), chosen.stream().map(Placement::node))
                    .toList();
            return new Answer(database, species, given, asked, chosen, study.detections(sensors));
        };
    }

    private static List<Integer> junctions(ErdNetwork network) {
        return IntStream.range(0, network.nodes().size())
                .filter(node -> !network.nodes().get(node).tank())
                .boxed()
                .toList();
    }

    private static List<Integer> selected(Request request, Database database) {
        List<String> names = EnsembleStudy.selectedNodes(request);
        if (names.isEmpty()) {
            throw Study.refusal("ensemble.noSelection");
        }
        for (String name : names) {
            if (!database.model().nodes().has(name)) {
                throw Study.refusal("sensors.unknownNode", name);
            }
        }
        return names.stream().map(database.model().nodes()::position).toList();
    }

    @Override
    public Findings present(Answer answer) {
        return new SensorFindings(answer).findings(browser::show);
    }
}
