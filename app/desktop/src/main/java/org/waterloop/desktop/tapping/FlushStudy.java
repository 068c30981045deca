package org.waterloop.desktop.tapping;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.Request;
import org.waterloop.desktop.study.Setting;
import org.waterloop.desktop.study.Study;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Dimension;
import org.waterloop.model.Elements;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;
import org.waterloop.simulation.Progress;
import org.waterloop.study.flushing.Flush;
import org.waterloop.study.flushing.FlushPlan;
import org.waterloop.study.flushing.Flushing;
import org.waterloop.study.flushing.Outlet;

/** One flushing action, as the window asks for it. The answer is empty if the network cannot be solved. */
final class FlushStudy implements Study<Optional<Flush>> {
    /** What lets the water out. */
    enum Kind {
        HYDRANT,
        FLOW,
        OPENING
    }

    static final Setting<Kind> KIND =
            Setting.choice("flushing.kind", Kind.HYDRANT).perProject();
    static final Setting<String> HYDRANT = Setting.optional("flushing.hydrant", new ValueType.Reference(Table.LINKS))
            .shownWhen(request -> request.get(KIND) == Kind.HYDRANT);
    static final Setting<String> JUNCTION = Setting.optional("flushing.junction", new ValueType.Reference(Table.NODES))
            .shownWhen(request -> request.get(KIND) != Kind.HYDRANT);
    static final Setting<Double> FLOW =
            positive("flushing.flow", Dimension.FLOW, 60 / 3600.0).shownWhen(request -> request.get(KIND) == Kind.FLOW);
    static final Setting<Double> DIAMETER = positive("flushing.diameter", Dimension.DIAMETER, 0.05)
            .shownWhen(request -> request.get(KIND) == Kind.OPENING);
    static final Setting<Double> COEFFICIENT = Setting.of(
                    "flushing.coefficient",
                    ValueType.Decimal.positive(Dimension.NONE).atMost(1),
                    Outlet.Opening.USUAL_COEFFICIENT)
            .shownWhen(request -> request.get(KIND) == Kind.OPENING);
    static final Setting<String> LINKS = Setting.optional("flushing.links", new ValueType.Text(false));
    static final Setting<String> VALVES = Setting.optional("flushing.valves", new ValueType.Text(false));
    static final Setting<Double> VELOCITY = positive("flushing.velocity", Dimension.VELOCITY, FlushPlan.USUAL_VELOCITY);
    static final Setting<Double> VOLUMES = positive("flushing.volumes", Dimension.NONE, FlushPlan.USUAL_VOLUMES);
    static final Setting<Duration> TIME = Moments.setting("flushing.time");

    private final Moments moments;

    FlushStudy(Moments moments) {
        this.moments = moments;
    }

    private static Setting<Double> positive(String key, Dimension dimension, double standard) {
        return Setting.of(key, ValueType.Decimal.positive(dimension), standard);
    }

    /** Semicolons part the names, and so do commas and spaces where they are not part of one. */
    static List<String> names(String typed, Elements<?> known) {
        return Arrays.stream(typed.split(";"))
                .map(String::strip)
                .flatMap(part -> known.has(part) ? Stream.of(part) : Arrays.stream(part.split("[,\\s]+")))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Reopens the links that are closed, and closes the others: by an isolation valve if they have one. */
    static void toggle(List<String> chosen, StudyModel<?> tab, Model model) {
        Elements<IsolationValve> all = model.all(Table.ISOLATION_VALVES);
        List<String> links = new ArrayList<>(names(tab.field(LINKS).text(), model.links()));
        List<String> valves = new ArrayList<>(closedValves(tab, model));
        Map<String, List<String>> byLink = all.stream()
                .collect(Collectors.groupingBy(
                        IsolationValve::link, Collectors.mapping(IsolationValve::id, Collectors.toList())));
        for (String link : chosen) {
            List<String> own = byLink.getOrDefault(link, List.of());
            boolean reopened = links.remove(link);
            reopened |= valves.removeAll(own);
            if (!reopened && own.isEmpty()) {
                links.add(link);
            } else if (!reopened) {
                valves.add(own.get(0));
            }
        }
        tab.field(LINKS).enter(String.join("; ", links));
        tab.field(VALVES).enter(String.join("; ", valves));
    }

    static List<String> closedValves(StudyModel<?> tab, Model model) {
        return names(tab.field(VALVES).text(), model.all(Table.ISOLATION_VALVES));
    }

    static void toggleValve(String valve, StudyModel<?> tab, Model model) {
        List<String> valves = new ArrayList<>(closedValves(tab, model));
        if (!valves.remove(valve)) {
            valves.add(valve);
        }
        tab.field(VALVES).enter(String.join("; ", valves));
    }

    @Override
    public String key() {
        return "flushing";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(KIND, HYDRANT, JUNCTION, FLOW, DIAMETER, COEFFICIENT, VALVES, LINKS, VELOCITY, VOLUMES, TIME);
    }

    @Override
    public Function<Progress, Optional<Flush>> plan(Request request) {
        Model model = request.model();
        FlushPlan plan = new FlushPlan(
                outlet(request),
                FlushPlan.closing(
                        names(request.find(LINKS).orElse(""), model.links()),
                        names(request.find(VALVES).orElse(""), model.all(Table.ISOLATION_VALVES))),
                request.get(VELOCITY),
                request.get(VOLUMES));
        Duration time = moments.timeFor(request, TIME);
        return progress -> Flushing.of(Moments.reach(model, time, progress, 1), plan);
    }

    private static Outlet outlet(Request request) {
        Kind kind = request.get(KIND);
        String name = request.find(kind == Kind.HYDRANT ? HYDRANT : JUNCTION)
                .orElseThrow(() -> Study.refusal("flushing.noOutlet"));
        return switch (kind) {
            case HYDRANT -> new Outlet.OpenHydrant(name);
            case FLOW -> new Outlet.GivenFlow(name, request.get(FLOW));
            case OPENING -> new Outlet.Opening(name, request.get(DIAMETER), request.get(COEFFICIENT));
        };
    }

    @Override
    public Findings present(Optional<Flush> flush) {
        return flush.map(found -> new FlushFindings(found).findings())
                .orElseGet(() -> Findings.of(Findings.Tone.BAD, Messages.get("flushing.unsolved")));
    }
}
