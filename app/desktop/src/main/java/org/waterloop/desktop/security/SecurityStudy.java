package org.waterloop.desktop.security;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.Request;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.study.Setting;
import org.waterloop.desktop.study.Study;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.security.SecurityColours;
import org.waterloop.figures.security.SecurityTables;
import org.waterloop.figures.security.SecurityWords;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.ValueType;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;
import org.waterloop.study.security.Assessment;
import org.waterloop.study.security.LowPressure;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.Outages;
import org.waterloop.study.security.StudyDay;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.SupplySecurity;
import org.waterloop.study.security.Verdict;

/** The form of the study, its work, and its tables. */
final class SecurityStudy implements Study<Assessment> {
    /** Which hours are calculated. */
    enum Period {
        MAXIMUM,
        CHOSEN
    }

    private static final SupplyRule DUTCH = SupplyRule.DUTCH;
    private static final ValueType.Time HOUR = new ValueType.Time(Duration.ZERO);

    static final Setting<Outages> PARTS = Setting.choice("security.parts", Outages.PIPES);
    static final Setting<Boolean> SELECTED = Setting.flag("security.selected", false);
    static final Setting<Period> PERIOD = Setting.choice("security.period", Period.MAXIMUM);
    static final Setting<Duration> START =
            Setting.of("security.start", HOUR, Duration.ZERO).shownWhen(SecurityStudy::hasChosenPeriod);
    static final Setting<Duration> STOP =
            Setting.of("security.stop", HOUR, StudyDay.DAY).shownWhen(SecurityStudy::hasChosenPeriod);
    static final Setting<Double> THRESHOLD =
            Setting.optional("security.threshold", ValueType.Decimal.positive(Dimension.PRESSURE));
    static final Setting<Double> SHARE = Setting.of(
            "security.share", ValueType.Decimal.positive(Dimension.SHARE).atMost(1), DUTCH.share());
    static final Setting<Integer> HOUSEHOLDS =
            Setting.of("security.households", new ValueType.Whole(0, 10_000_000), (int) DUTCH.households());
    static final Setting<Double> LITRES = Setting.of(
                    "security.use", ValueType.Decimal.positive(Dimension.NONE), 1000 * DUTCH.householdUse())
            .in("l/d");
    static final Setting<Double> KILOPASCALS = Setting.of(
                    "security.pressure",
                    ValueType.Decimal.notNegative(Dimension.NONE),
                    DUTCH.leastPressure() * SupplyRule.KILOPASCALS_PER_METRE)
            .in("kPa");
    static final Setting<Boolean> GROUPS = Setting.flag("security.groups", DUTCH.byGroups());

    private BiConsumer<SupplySecurity, Outage> onChosen = (study, outage) -> {};
    private volatile boolean byShortfall;

    void whenChosen(BiConsumer<SupplySecurity, Outage> listener) {
        onChosen = listener;
    }

    void colourByShortfall(boolean wanted) {
        byShortfall = wanted;
    }

    @Override
    public String key() {
        return "security";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(PARTS, SELECTED, PERIOD, START, STOP, THRESHOLD, SHARE, HOUSEHOLDS, LITRES, KILOPASCALS, GROUPS);
    }

    @Override
    public Function<Progress, Assessment> plan(Request request) {
        if (hasChosenPeriod(request) && request.get(STOP).compareTo(request.get(START)) < 0) {
            throw Study.refusal("security.backwards");
        }
        SupplyRule rule = new SupplyRule(
                request.get(SHARE),
                request.get(HOUSEHOLDS),
                request.get(LITRES) / 1000,
                request.get(KILOPASCALS) / SupplyRule.KILOPASCALS_PER_METRE,
                request.get(GROUPS));
        return progress -> {
            List<Outage> all = request.get(PARTS).in(request.model());
            List<Outage> outages = request.get(SELECTED) ? selected(all, request) : all;
            if (outages.isEmpty()) {
                throw Study.refusal(all.isEmpty() ? "security.noParts" : "security.noneSelected");
            }
            SupplySecurity study = SupplySecurity.of(prepare(request), rule, fraction -> progress.proceed(0));
            return new Assessment(
                    study,
                    request.get(PARTS),
                    outages.size() == all.size(),
                    !hasChosenPeriod(request),
                    study.assess(outages, Cases.onAllCores(progress)));
        };
    }

    @Override
    public Findings present(Assessment answer) {
        Wording wording = ColourCoding.wording();
        SupplySecurity study = answer.study();
        SecurityWords words = new SecurityWords(wording);
        SecurityTables tables = new SecurityTables(study.model(), wording);
        SecurityColours colours = new SecurityColours(wording);
        List<LowPressure> low = study.lowPressures();
        Verdict undisturbed = study.undisturbed().verdict();
        ResultTable<?> outages = ResultTable.of(
                        Messages.get("security.outages"), tables.outages(), SecurityTables.ranked(answer))
                .about(row -> elements(row.consequence().outage()))
                .whenChosen(row -> onChosen.accept(study, row.consequence().outage()))
                .colouring(byShortfall ? colours.byShortfall(answer) : colours.byVerdict(answer));
        if (undisturbed == Verdict.UNSOLVED) {
            return Findings.of(Findings.Tone.DOUBTFUL, words.verdict(answer), outages);
        }
        boolean fails = undisturbed == Verdict.FAIL || answer.count(Verdict.FAIL) > 0 || !low.isEmpty();
        return Findings.of(
                fails
                        ? Findings.Tone.BAD
                        : answer.count(Verdict.UNSOLVED) > 0 ? Findings.Tone.DOUBTFUL : Findings.Tone.GOOD,
                words.verdict(answer) + " " + words.pressure(study),
                outages,
                ResultTable.of(Messages.get("security.low", low.size()), tables.lowPressures(), low)
                        .about(row -> List.of(ElementId.node(row.node())))
                        .colouring(colours.lowPressures(study)));
    }

    private static boolean hasChosenPeriod(Request request) {
        return request.get(PERIOD) == Period.CHOSEN;
    }

    private static Simulation prepare(Request request) {
        Model model =
                StudyDay.withThresholds(request.model(), request.find(THRESHOLD).orElse(null));
        if (hasChosenPeriod(request)) {
            return Simulation.of(model.with(Options.START, request.get(START)).with(Options.STOP, request.get(STOP)));
        }
        Simulation whole = Simulation.of(model);
        return whole.withModel(StudyDay.busiest(whole, StudyDay.DAY));
    }

    /** A source or a tank also counts when its node is selected. */
    private static List<Outage> selected(List<Outage> all, Request request) {
        return all.stream()
                .filter(outage -> elements(outage).stream().anyMatch(request.selected()::contains))
                .toList();
    }

    private static List<ElementId> elements(Outage outage) {
        return outage.kind() == Outage.Kind.SOURCE || outage.kind() == Outage.Kind.TANK
                ? List.of(ElementId.node(outage.id()))
                : outage.links().stream().map(ElementId::link).toList();
    }
}
