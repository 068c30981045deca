package org.waterloop.desktop.ensemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.formats.erd.ErdData;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Unit;
import org.waterloop.study.sensors.Detection;
import org.waterloop.study.sensors.Placement;
import org.waterloop.study.sensors.Score;

/** The verdict, tables and map of a study of sensors. */
record SensorFindings(SensorsStudy.Answer answer) {

    Findings findings(IntConsumer caseShower) {
        Overlay overlay = overlay();
        List<ElementId> sensors = answer.sensors().stream().map(this::element).toList();
        ResultTable<Integer> cases = ResultTable.of(
                        Messages.get("ensemble.casesTab"),
                        caseColumns(),
                        IntStream.range(0, answer.detections().size()).boxed().toList())
                .about(number -> sensors)
                .whenChosen(caseShower::accept)
                .colouring(overlay);
        Findings.Tone tone = answer.detections().stream().allMatch(Detection::isDetected)
                ? Findings.Tone.GOOD
                : Findings.Tone.DOUBTFUL;
        return answer.chosen().isEmpty()
                ? Findings.of(tone, verdict(), cases)
                : Findings.of(tone, verdict(), places().colouring(overlay), cases);
    }

    private Database database() {
        return answer.database();
    }

    private ElementId element(int node) {
        return ElementId.node(database().nodeName(node));
    }

    private boolean hasVolumes() {
        return database().erd().header().stored().contains(ErdData.DEMANDS);
    }

    private Unit unit(Dimension dimension) {
        return database().units().unit(dimension);
    }

    private String verdict() {
        Numerals numerals = Numerals.ofUser();
        Score score = Score.of(answer.detections());
        List<String> sentences = new ArrayList<>();
        if (database().hasSeveralSpecies()) {
            sentences.add(database().speciesName(answer.species()) + ":");
        }
        sentences.add(Messages.get(
                "sensors.verdict",
                Messages.count("sensors.sensors", answer.sensors().size()),
                numerals.count(answer.detections().stream()
                        .filter(Detection::isDetected)
                        .count()),
                Messages.count("ensemble.cases", answer.detections().size()),
                numerals.fixed(Unit.HOUR.fromModel(score.delay()), 2)));
        if (hasVolumes()) {
            Unit volume = unit(Dimension.VOLUME);
            sentences.add(Messages.get(
                    "sensors.verdictVolume",
                    numerals.grouped(volume.fromModel(score.volumeBefore()), 1) + " " + volume.symbol()));
        }
        if (score.shareDetected() < 1) {
            sentences.add(Messages.get("sensors.missedCount"));
        }
        if (answer.chosen().size() < answer.asked()) {
            sentences.add(Messages.get("sensors.enough"));
        }
        return String.join(" ", sentences);
    }

    private ResultTable<Placement> places() {
        List<Placement> chosen = answer.chosen();
        List<ResultColumn<Placement>> columns = new ArrayList<>(List.of(
                ResultColumn.count(Messages.get("sensors.rank"), place -> chosen.indexOf(place) + 1),
                ResultColumn.text(
                        Messages.get("sensors.node"), place -> database().nodeName(place.node())),
                ResultColumn.number(
                        Messages.get("sensors.share"),
                        unit(Dimension.SHARE),
                        1,
                        place -> place.score().shareDetected()),
                ResultColumn.number(
                        Messages.get("sensors.meanDelay"),
                        unit(Dimension.TIME),
                        2,
                        place -> place.score().delay())));
        if (hasVolumes()) {
            columns.add(ResultColumn.number(
                    Messages.get("sensors.meanVolume"),
                    unit(Dimension.VOLUME),
                    1,
                    place -> place.score().volumeBefore()));
        }
        return ResultTable.of(Messages.get("sensors.places"), columns, chosen)
                .about(place -> List.of(element(place.node())));
    }

    private List<ResultColumn<Integer>> caseColumns() {
        List<Detection> found = answer.detections();
        List<ResultColumn<Integer>> columns = CaseColumns.naming(database());
        columns.add(ResultColumn.text(
                Messages.get("sensors.by"),
                number -> found.get(number).isDetected()
                        ? database().nodeName(found.get(number).sensor())
                        : Messages.get("sensors.missed")));
        columns.add(ResultColumn.number(
                Messages.get("sensors.delay"), unit(Dimension.TIME), 2, number -> delay(found.get(number))));
        if (hasVolumes()) {
            columns.add(ResultColumn.number(
                    Messages.get("sensors.before"),
                    unit(Dimension.VOLUME),
                    1,
                    number -> found.get(number).volumeBefore()));
            columns.add(ResultColumn.number(
                    Messages.get("sensors.total"),
                    unit(Dimension.VOLUME),
                    1,
                    number -> found.get(number).totalVolume()));
        }
        return columns;
    }

    private static double delay(Detection detection) {
        return detection.isDetected() ? (double) detection.delay() : Double.NaN;
    }

    /** Each source by its worst case. The greater of a number and NaN is NaN, which stands for a missed one. */
    private Overlay overlay() {
        Map<String, Double> hours = new HashMap<>();
        for (int number = 0; number < answer.detections().size(); number++) {
            for (String node : database().sourceNodes(number)) {
                hours.merge(node, Unit.HOUR.fromModel(delay(answer.detections().get(number))), Math::max);
            }
        }
        List<String> missed = hours.entrySet().stream()
                .filter(entry -> entry.getValue().isNaN())
                .map(Map.Entry::getKey)
                .toList();
        missed.forEach(hours::remove);
        String title =
                Messages.get("sensors.delay") + " (" + unit(Dimension.TIME).symbol() + ")";
        Ramp ramp = new Ramp(Ramp.NODES.reversed().colours().subList(0, 4));
        Shading delays =
                hours.isEmpty() ? Shading.titled(title) : Shading.ofValues(title, hours, ramp, ColourCoding.wording());
        return Overlay.ofNodes(ShownCase.dotted(
                        delays.with(Shade.bad(Messages.get("sensors.missed")), missed), database())
                .with(
                        Shade.unknown(Messages.get("sensors.given")).withWidth(ShownCase.MARK),
                        answer.given().stream().map(database()::nodeName).toList())
                .with(
                        Shade.of(
                                        Messages.get("sensors.chosen"),
                                        Ramp.LINKS.colours().get(2))
                                .withWidth(ShownCase.MARK),
                        answer.chosen().stream()
                                .map(place -> database().nodeName(place.node()))
                                .toList()));
    }
}
