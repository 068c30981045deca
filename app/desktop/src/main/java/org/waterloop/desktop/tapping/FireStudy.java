package org.waterloop.desktop.tapping;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.Request;
import org.waterloop.desktop.study.Setting;
import org.waterloop.desktop.study.Study;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.ValueType;
import org.waterloop.simulation.Progress;
import org.waterloop.study.Cases;
import org.waterloop.study.fire.FireAnswer;
import org.waterloop.study.fire.FireFlow;
import org.waterloop.study.fire.FireQuestion;
import org.waterloop.study.fire.Site;

/** Fire flow, as the window asks for it. */
final class FireStudy implements Study<FireStudy.Run> {
    /** Where the fires are. */
    enum Where {
        JUNCTIONS,
        HYDRANTS,
        SELECTED
    }

    static final Setting<Where> WHERE = Setting.choice("fire.where", Where.JUNCTIONS);
    static final Setting<FireQuestion.Sought> SOUGHT = Setting.choice("fire.sought", FireQuestion.Sought.FLOW);
    static final Setting<Double> FLOW =
            Setting.of("fire.flow", ValueType.Decimal.positive(Dimension.FLOW), 30 / 3600.0);
    static final Setting<Double> RESIDUAL =
            Setting.of("fire.residual", ValueType.Decimal.notNegative(Dimension.PRESSURE), 15.0);
    static final Setting<Double> MINIMUM =
            Setting.optional("fire.minimum", ValueType.Decimal.notNegative(Dimension.PRESSURE));
    static final Setting<Boolean> USERS_ONLY = Setting.flag("fire.usersOnly", false)
            .shownWhen(request -> request.find(MINIMUM).isPresent());
    static final Setting<Duration> TIME = Moments.setting("fire.time");

    private static final double SHARE_OF_RUN = 0.1;

    private final Moments moments;

    /** The answers, worst first. */
    record Run(FireFlow study, List<FireAnswer> answers) {
        Model model() {
            return study.moment().model();
        }
    }

    FireStudy(Moments moments) {
        this.moments = moments;
    }

    @Override
    public String key() {
        return "fire";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(WHERE, SOUGHT, FLOW, RESIDUAL, MINIMUM, USERS_ONLY, TIME);
    }

    @Override
    public Function<Progress, Run> plan(Request request) {
        Duration time = moments.timeFor(request, TIME);
        FireQuestion question = new FireQuestion(
                request.get(SOUGHT),
                request.get(RESIDUAL),
                request.get(FLOW),
                request.find(MINIMUM).orElse(null),
                request.get(USERS_ONLY));
        return progress -> {
            List<Site> sites = sites(request);
            FireFlow study = FireFlow.of(Moments.reach(request.model(), time, progress, SHARE_OF_RUN), question);
            Cases cases = Cases.onAllCores(done -> progress.proceed(SHARE_OF_RUN + (1 - SHARE_OF_RUN) * done));
            return new Run(
                    study,
                    study.assess(sites, cases).stream()
                            .sorted(FireAnswer.WORST_FIRST)
                            .toList());
        };
    }

    private static List<Site> sites(Request request) {
        Model model = request.model();
        Where where = request.get(WHERE);
        List<Site> sites = switch (where) {
            case JUNCTIONS -> Site.junctionsOf(model);
            case HYDRANTS -> Site.hydrantsOf(model);
            case SELECTED ->
                request.selected().stream()
                        .flatMap(element -> Site.of(element, model).stream())
                        .toList();
        };
        if (sites.isEmpty()) {
            throw Study.refusal("fire.none." + where.name().toLowerCase(Locale.ROOT));
        }
        return sites;
    }

    @Override
    public Findings present(Run run) {
        return new FireFindings(run).findings();
    }
}
