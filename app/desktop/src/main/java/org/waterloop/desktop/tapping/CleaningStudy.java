package org.waterloop.desktop.tapping;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.Request;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.study.Setting;
import org.waterloop.desktop.study.Study;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.ValueType;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.flushing.SelfCleaning;

/** Each pipe's daily peak velocity against the self-cleaning one. */
final class CleaningStudy implements Study<CleaningStudy.Run> {
    static final Setting<Double> VELOCITY = Setting.of(
            "cleaning.velocity", ValueType.Decimal.positive(Dimension.VELOCITY), SelfCleaning.USUAL_VELOCITY);

    record Run(Model model, SelfCleaning cleaning, double velocity) {}

    @Override
    public String key() {
        return "cleaning";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(VELOCITY);
    }

    @Override
    public Function<Progress, Run> plan(Request request) {
        Model model = request.model();
        return progress -> new Run(model, SelfCleaning.of(Simulation.of(model), progress), request.get(VELOCITY));
    }

    @Override
    public Findings present(Run run) {
        SelfCleaning cleaning = run.cleaning();
        Duration unsolved = cleaning.unsolvedAt();
        if (unsolved != null) {
            return Findings.of(
                    Findings.Tone.BAD, Messages.get("cleaning.unsolved", Moments.text(run.model(), unsolved)));
        }
        Amounts amounts = Amounts.of(run.model());
        double velocity = run.velocity();
        String verdict = Messages.get(
                "cleaning.share",
                Numerals.ofUser()
                        .count(cleaning.peaks().stream()
                                .filter(peak -> peak.reaches(velocity))
                                .count()),
                Numerals.ofUser().count(cleaning.peaks().size()),
                Numerals.ofUser().fixed(100 * cleaning.share(velocity), 0),
                amounts.text(Dimension.VELOCITY, velocity));
        Map<String, Double> peaks = cleaning.peaks().stream()
                .collect(Collectors.toMap(peak -> peak.pipe().id(), SelfCleaning.Peak::daily));
        List<SelfCleaning.Peak> rows = cleaning.peaks().stream()
                .sorted(Comparator.comparingDouble(SelfCleaning.Peak::daily))
                .toList();
        return Findings.of(
                cleaning.days() == 0 ? Findings.Tone.DOUBTFUL : Findings.Tone.NEUTRAL,
                cleaning.days() == 0 ? verdict + " " + Messages.get("cleaning.short") : verdict,
                ResultTable.of(Messages.get("cleaning.title"), columns(run.model(), velocity), rows)
                        .about(peak -> List.of(ElementId.link(peak.pipe().id())))
                        .colouring(Overlay.ofLinks(amounts.shading(
                                "cleaning.daily",
                                Dimension.VELOCITY,
                                peaks,
                                Ramp.NODES,
                                velocity / 4,
                                velocity / 2,
                                velocity,
                                2 * velocity))));
    }

    private static List<ResultColumn<SelfCleaning.Peak>> columns(Model model, double velocity) {
        Amounts amounts = Amounts.of(model);
        return List.of(
                ResultColumn.text(
                        Messages.get("flushing.pipe"), peak -> peak.pipe().id()),
                ResultColumn.text(
                        Messages.get("cleaning.title"),
                        peak -> Messages.get(peak.reaches(velocity) ? "cleaning.yes" : "cleaning.no")),
                amounts.column("cleaning.daily", Dimension.VELOCITY, SelfCleaning.Peak::daily),
                amounts.column("cleaning.highest", Dimension.VELOCITY, SelfCleaning.Peak::highest),
                ResultColumn.<SelfCleaning.Peak>text(
                                Messages.get("cleaning.highestAt"), peak -> Moments.text(model, peak.time()))
                        .sortedBy(peak -> (double) peak.time().toSeconds()),
                amounts.column(
                        "flushing.bore", Dimension.DIAMETER, peak -> peak.pipe().diameter()),
                amounts.column(
                        "flushing.length", Dimension.LENGTH, peak -> peak.pipe().length()));
    }
}
