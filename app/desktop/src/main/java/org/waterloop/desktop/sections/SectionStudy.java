package org.waterloop.desktop.sections;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.Request;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.study.Setting;
import org.waterloop.desktop.study.Study;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.model.field.Fields;
import org.waterloop.simulation.Progress;
import org.waterloop.study.Cases;
import org.waterloop.study.section.LossFigures;
import org.waterloop.study.section.MinutesLost;
import org.waterloop.study.section.Section;
import org.waterloop.study.section.SectionLoss;
import org.waterloop.study.section.Sections;

/** Finds the sections of a model and rates them. */
final class SectionStudy implements Study<SectionStudy.Answer> {
    private static final ValueType.Decimal AMOUNT = ValueType.Decimal.notNegative(Dimension.NONE);

    static final Setting<Double> RATE = Setting.of("sections.rate", AMOUNT, LossFigures.STARTING.failureRate())
            .in("/km");
    static final Setting<String> RATES_BY_TAG = Setting.optional("sections.ratesByTag", new ValueType.Text(false));
    static final Setting<Duration> REPAIR =
            Setting.of("sections.repair", new ValueType.Time(Duration.ZERO), LossFigures.STARTING.repair());
    static final Setting<Double> VALVE_FAILURE = Setting.of(
                    "sections.valveFailure", AMOUNT.atMost(100), 100 * LossFigures.STARTING.valveFailure())
            .in("%");
    static final Setting<Double> HOUSEHOLD = Setting.of(
                    "sections.household",
                    ValueType.Decimal.positive(Dimension.NONE),
                    1000 * LossFigures.STARTING.householdUse())
            .in("l/d");

    record Answer(Sections sections, MinutesLost lost) {}

    @Override
    public String key() {
        return "sections";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(RATE, RATES_BY_TAG, REPAIR, VALVE_FAILURE, HOUSEHOLD);
    }

    @Override
    public Function<Progress, Answer> plan(Request request) {
        LossFigures figures = new LossFigures(
                request.get(RATE),
                ratesByTag(request.find(RATES_BY_TAG).orElse(""), request.model()),
                request.get(REPAIR),
                request.get(VALVE_FAILURE) / 100,
                request.get(HOUSEHOLD) / 1000);
        return progress -> {
            Sections sections = Sections.of(request.model());
            return new Answer(sections, MinutesLost.of(sections, figures, Cases.onAllCores(progress)));
        };
    }

    /** From text such as "AC=0.1; PVC=0.02". A tag that no pipe has is a slip, which would change the answer unseen. */
    private static Map<String, Double> ratesByTag(String text, Model model) {
        Map<String, Double> rates = new HashMap<>();
        Stream.of(text.split(";", -1)).filter(part -> !part.isBlank()).forEach(part -> {
            int sign = part.lastIndexOf('=');
            double rate = sign < 0
                    ? Double.NaN
                    : Numbers.parse(part.substring(sign + 1).strip());
            if (Double.isNaN(rate)) {
                throw Study.refusal("sections.badRate", part.strip());
            }
            String tag = part.substring(0, sign).strip();
            if (model.links().stream()
                    .noneMatch(
                            link -> link instanceof Pipe && link.remarks().tag().equals(tag))) {
                throw Study.refusal("sections.unknownTag", tag);
            }
            rates.put(tag, rate);
        });
        return rates;
    }

    @Override
    public Findings present(Answer answer) {
        Overlay colours = SectionColours.ofAll(answer.sections());
        return Findings.of(
                Findings.Tone.NEUTRAL,
                verdict(answer),
                sections(answer).colouring(colours),
                valves(answer.sections()).colouring(colours));
    }

    /** It names the figures, since it goes on paper with the table. */
    private static String verdict(Answer answer) {
        Numerals numerals = Numerals.ofUser();
        MinutesLost lost = answer.lost();
        LossFigures figures = lost.figures();
        String size = Messages.get(
                "sections.size",
                Messages.count("sections.count", lost.losses().size()),
                Messages.count(
                        "drawing.isolationValves",
                        answer.sections().model().isolationValves().size()));
        String byTag = new TreeMap<>(figures.ratesByTag())
                .entrySet().stream()
                        .map(rate -> rate.getKey() + " " + numerals.exact(rate.getValue()))
                        .collect(Collectors.joining("; "));
        return lost.connections() == 0
                ? size
                : size + " "
                        + Messages.get(
                                "sections.verdict",
                                numerals.fixed(lost.perConnection(), 1),
                                numerals.fixed(lost.perConnectionIfValvesHold(), 1),
                                numerals.exact(figures.failureRate()),
                                byTag.isEmpty() ? "" : " (" + byTag + ")",
                                Times.format(figures.repair()),
                                numerals.exact(100 * figures.valveFailure()));
    }

    private static ResultTable<SectionLoss> sections(Answer answer) {
        Unit length = Units.of(answer.sections().model().options()).unit(Dimension.LENGTH);
        List<ResultColumn<SectionLoss>> columns = List.of(
                ResultColumn.text(
                        Messages.get("sections.section"), loss -> loss.section().name()),
                ResultColumn.count(Messages.get("sections.minutes"), SectionLoss::minutes),
                ResultColumn.count(Messages.get("sections.connections"), SectionLoss::connections),
                ResultColumn.count(Messages.get("sections.elsewhere"), SectionLoss::connectionsElsewhere),
                ResultColumn.count(
                        Messages.get("sections.toClose"), loss -> loss.toClose().size()),
                ResultColumn.number(
                        Messages.get("sections.length"),
                        length,
                        0,
                        loss -> loss.section().length()),
                ResultColumn.number(Messages.get("sections.failures"), Unit.NONE, 3, SectionLoss::failures));
        return ResultTable.of(
                        Messages.get("sections.sections"),
                        columns,
                        answer.lost().losses().stream()
                                .sorted(SectionLoss.WORST_FIRST)
                                .toList())
                .about(loss -> List.of(loss.section().namesake()));
    }

    private static ResultTable<IsolationValve> valves(Sections sections) {
        Elements<Link> links = sections.model().links();
        Function<IsolationValve, String> node =
                valve -> links.find(valve.link()).map(valve.end()::nodeOf).orElse("");
        Function<ElementId, String> section =
                element -> sections.containing(element).map(Section::name).orElse("");
        List<ResultColumn<IsolationValve>> columns = List.of(
                ResultColumn.text(Messages.get("sections.valve"), IsolationValve::id),
                ResultColumn.text(Messages.get("sections.link"), IsolationValve::link),
                ResultColumn.text(Messages.get("sections.node"), node),
                ResultColumn.text(
                        Messages.get("sections.linkSide"), valve -> section.apply(ElementId.link(valve.link()))),
                ResultColumn.text(
                        Messages.get("sections.nodeSide"), valve -> section.apply(ElementId.node(node.apply(valve)))),
                ResultColumn.text(
                        Terms.label(Fields.COMMENT), valve -> valve.remarks().comment()));
        return ResultTable.of(
                        Messages.get("sections.valves"),
                        columns,
                        sections.model().isolationValves())
                .about(valve -> List.of(ElementId.link(valve.link())));
    }
}
