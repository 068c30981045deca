package org.waterloop.desktop.graphs;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Graph;
import org.waterloop.figures.chart.Key;
import org.waterloop.figures.chart.Limits;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.check.Validation;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.operation.PumpPower;

/** A pump's head and efficiency against its flow, with the points at which it worked. */
final class PumpPlot implements Content.Plot {
    private static final int INTERVALS = 120;

    private final Pump pump;
    private final PumpPower power;
    private final List<Point> rated;
    private final List<Duty> duties;
    private final List<Duty> referenceDuties;

    /** How the pump worked in one period, in the model's units. */
    private record Duty(boolean running, double flow, double head, double speed, PumpPower power) {}

    /** Of the pump that was chosen last, or else the first of the model. */
    static Content of(Situation now, List<ElementId> chosen) {
        Model model = now.model();
        Optional<Pump> found = chosen.stream()
                .flatMap(element -> model.find(element).stream())
                .filter(Pump.class::isInstance)
                .map(Pump.class::cast)
                .reduce((earlier, later) -> later)
                .or(() -> pumps(model).findFirst());
        if (found.isEmpty()) {
            return Content.Advice.of("graphs.noPumps");
        }
        Pump pump = found.get();
        String curve = pump.curve();
        if (!Validation.isSound(Table.PUMP_CURVES, curve, model)
                || !Validation.isSound(Table.EFFICIENCY_CURVES, pump.energy().efficiencyCurve(), model)) {
            return Content.Advice.of("graphs.unfitCurve", pump.id());
        }
        List<Duty> duties =
                now.wholeResults().map(results -> duties(results, pump.id())).orElse(List.of());
        if (curve != null) {
            HeadCurve law = HeadCurve.of(model.all(Table.PUMP_CURVES).get(curve));
            return new PumpPlot(pump, now, sampled(law.firstFlow(), law.lastFlow(), law::at), duties);
        }
        // A constant power has no range of flows of its own.
        DoubleSummaryStatistics flows = duties.stream()
                .filter(Duty::running)
                .mapToDouble(duty -> duty.flow() / duty.speed())
                .summaryStatistics();
        return flows.getCount() == 0
                ? Content.Advice.of("graphs.powerPump", pump.id())
                : new PumpPlot(
                        pump,
                        now,
                        sampled(
                                flows.getMin() / 2,
                                flows.getMax() * 2,
                                flow -> pump.power() / Physics.SPECIFIC_WEIGHT / flow),
                        duties);
    }

    static Stream<Pump> pumps(Model model) {
        return model.links().stream().filter(Pump.class::isInstance).map(Pump.class::cast);
    }

    private static List<Duty> duties(Results results, String pump) {
        int link = results.model().links().position(pump);
        if (link < 0 || !(results.model().links().get(link) instanceof Pump calculated)) {
            return List.of();
        }
        PumpPower power = new PumpPower(calculated, results.model());
        return IntStream.range(0, results.periodCount())
                .mapToObj(results::snapshot)
                .map(at -> new Duty(
                        at.state(link).isOpen() && at.flow(link) > 0 && at.setting(link) > 0,
                        at.flow(link),
                        -at.headLoss(link),
                        at.setting(link),
                        power))
                .toList();
    }

    private static List<Point> sampled(double first, double last, DoubleUnaryOperator head) {
        return IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(index -> first + (last - first) * index / INTERVALS)
                .mapToObj(flow -> new Point(flow, head.applyAsDouble(flow)))
                .toList();
    }

    private PumpPlot(Pump pump, Situation now, List<Point> rated, List<Duty> duties) {
        this.pump = pump;
        this.power = new PumpPower(pump, now.model());
        referenceDuties = now.comparison()
                .map(runs -> duties(runs.reference(), pump.id()))
                .orElse(List.of());
        this.rated = rated;
        this.duties = duties;
    }

    @Override
    public List<ElementId> elements() {
        return List.of(ElementId.link(pump.id()));
    }

    String pump() {
        return pump.id();
    }

    @Override
    public String title() {
        return Messages.get("graphs.pump.title", pump.id());
    }

    @Override
    public Graph draw(Content.Look look) {
        Situation now = look.now();
        Palette palette = look.palette();
        Optional<Duty> present =
                now.period() < duties.size() ? Optional.of(duties.get(now.period())) : Optional.empty();
        double speed = present.map(Duty::speed).orElse(pump.speed());
        List<Trace> traces = new ArrayList<>();
        now.comparison()
                .ifPresent(runs -> traces.add(new Trace(
                        Messages.get("graphs.pump.reference", runs.referenceName()),
                        referenceDuties.stream().filter(Duty::running).toList(),
                        palette.noValue(),
                        Series.Style.MARKERS)));
        traces.add(new Trace(Messages.get("graphs.pump.rated"), curveAt(1), palette.faintInk(), Series.Style.DASHED));
        if (speed > 0) {
            traces.add(new Trace(
                    Messages.get("graphs.pump.speed", Figures.of(speed, 2)),
                    curveAt(speed),
                    palette.accent(),
                    Series.Style.LINE));
        }
        traces.add(new Trace(
                Messages.get("graphs.pump.points"),
                duties.stream().filter(Duty::running).toList(),
                SeriesColours.of(1, palette),
                Series.Style.MARKERS));
        traces.add(new Trace(
                Messages.get("graphs.at", TimeOfDay.brief(now)),
                present.filter(Duty::running).stream().toList(),
                palette.selection(),
                Series.Style.RINGS));
        traces.removeIf(trace -> trace.duties().isEmpty());

        Unit length = now.units().unit(Dimension.LENGTH);
        Axis head = new Axis(Messages.get("graphs.pump.head", length.symbol()), Axis.Kind.FROM_ZERO, look.up());
        Axis efficiency = new Axis(Messages.get("graphs.pump.efficiency"), Axis.Kind.FROM_ZERO, new Limits(0, 100));
        return new Graph(
                List.of(
                        chart(traces, head, duty -> length.fromModel(duty.head()), look),
                        chart(traces, efficiency, PumpPlot::percent, look)),
                Figures.key(
                        List.of(),
                        traces.stream()
                                .map(trace -> new Key.Row(trace.colour(), trace.style(), trace.name(), List.of()))
                                .toList(),
                        present.map(duty -> note(duty, now)).stream().toList()),
                List.of());
    }

    /** A series that stands in both charts. */
    private record Trace(String name, List<Duty> duties, Color colour, Series.Style style) {}

    /** By the affinity laws, flow goes with the speed and head with its square. */
    private List<Duty> curveAt(double speed) {
        return rated.stream()
                .map(point -> new Duty(true, point.x() * speed, point.y() * speed * speed, speed, power))
                .toList();
    }

    private static double percent(Duty duty) {
        return 100 * duty.power().efficiency(duty.flow(), duty.speed());
    }

    private static XyChart chart(List<Trace> traces, Axis up, ToDoubleFunction<Duty> value, Content.Look look) {
        Unit flow = Measures.FLOW.unit(look.now());
        return new XyChart(
                traces.stream()
                        .map(trace -> Series.of(
                                        trace.duties().stream()
                                                .map(duty -> new Point(
                                                        flow.fromModel(duty.flow()), value.applyAsDouble(duty)))
                                                .toList(),
                                        trace.colour(),
                                        trace.style())
                                .about(trace.name()))
                        .toList(),
                new Axis(Terms.heading(LinkQuantity.FLOW, look.now()), Axis.Kind.FROM_ZERO, look.across()),
                up,
                Numerals.ofUser(),
                look.palette());
    }

    private String note(Duty duty, Situation now) {
        if (!duty.running()) {
            return Messages.get("graphs.pump.off", TimeOfDay.brief(now));
        }
        Measure head = Measures.of(NodeQuantity.HEAD);
        return Messages.get(
                "graphs.pump.duty",
                Figures.withUnit(Measures.FLOW.unit(now).fromModel(duty.flow()), Measures.FLOW, now),
                Figures.withUnit(head.unit(now).fromModel(duty.head()), head, now),
                Figures.of(percent(duty), 0),
                Figures.of(duty.power().watts(duty.flow(), duty.head(), duty.speed()) / 1000, 1));
    }
}
