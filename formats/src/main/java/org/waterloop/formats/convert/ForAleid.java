package org.waterloop.formats.convert;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.waterloop.formats.companion.Translation;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.hydraulics.law.ValveOpening;
import org.waterloop.model.Action;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.Groups;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.check.Validation;

/** Says a model in what ALEID has. */
public final class ForAleid {
    private static final int CURVE_ROWS = 15;
    private static final int CURVES = 99;
    private static final int CATEGORIES = 5;

    /** In metres: the heads between which a constant power or an emitter is followed. */
    private static final double HIGHEST_HEAD = 400;

    private static final double LOWEST_HEAD = 2;

    /** The loss coefficient of a valve that is shut. */
    private static final double SHUT = 1e12;

    private ForAleid() {}

    /** Of a model with errors only the names are changed. */
    public static Translation translate(Model model) {
        Workbench bench = new Workbench(model);
        if (CommonSteps.begin(bench)) {
            Timeline timeline = new Timeline(
                    bench.model(), 0, !bench.get(Options.PATTERN_START).isZero(), LongStream.empty());
            CommonSteps.unroll(bench, timeline, true);
            bench.take(step -> AleidOperation.apply(step, timeline));
            bench.take(step -> Tanks.fitCurves(step, true, CURVE_ROWS));
            bench.take(ForAleid::curves);
            bench.take(ForAleid::powerPumps);
            bench.take(ForAleid::valves);
            bench.take(ForAleid::emitters);
            bench.change(Table.NODES, Junction.class, junction -> merged(junction, bench.notes()));
            bench.dropReplaced();
        }
        return new Translation(
                bench.model(), Naming.forAleid(bench), bench.notes().problems());
    }

    private static void curves(Workbench bench) {
        for (Table<Curve> table : List.of(Table.PUMP_CURVES, Table.HYDRANT_CURVES)) {
            bench.change(table, Curve.class, curve -> {
                ElementId id = new ElementId(table, curve.id());
                if (curve.shape() instanceof Curve.PowerLaw law
                        && Validation.isSound(table, curve.id(), bench.model())) {
                    bench.notes().warning("{0}: the smooth curve becomes a formula of parabolas that follow it", id);
                    List<Point> points = StandIns.sample(law);
                    double most = points.get(points.size() - 1).x();
                    return curve.withShape(Curves.parabolas(
                            HeadCurve.of(curve)::at, flows(row -> most * Math.pow(row / (double) CURVE_ROWS, 1.5))));
                }
                if (curve.shape() instanceof Curve.Polyline line
                        && line.points().size() > CURVE_ROWS) {
                    bench.notes()
                            .warning(
                                    "{0}: ALEID takes {1} points, so those that matter least are left out",
                                    id, CURVE_ROWS);
                    return curve.withShape(new Curve.Polyline(Curves.thinned(line.points(), CURVE_ROWS)));
                }
                return curve;
            });
        }
    }

    private static double[] flows(IntToDoubleFunction ofRow) {
        return IntStream.rangeClosed(0, CURVE_ROWS).mapToDouble(ofRow).toArray();
    }

    private static void powerPumps(Workbench bench) {
        Map<Double, String> curves = new HashMap<>();
        bench.change(Table.LINKS, Pump.class, pump -> {
            if (pump.curve() != null) {
                return pump;
            }
            bench.notes()
                    .warning(
                            "{0}: the constant power becomes a curve that follows it for heads of {1} to {2} m",
                            ElementId.link(pump.id()), LOWEST_HEAD, HIGHEST_HEAD);
            return pump.withPower(0).withCurve(curves.computeIfAbsent(pump.power(), power -> {
                double product = power / Physics.SPECIFIC_WEIGHT;
                double least = product / HIGHEST_HEAD;
                Curve.Formula formula = Curves.parabolas(
                        flow -> flow < least ? HIGHEST_HEAD * (2 - flow / least) : product / flow,
                        flows(row -> row == 0
                                ? 0
                                : least * Math.pow(HIGHEST_HEAD / LOWEST_HEAD, (row - 1.0) / (CURVE_ROWS - 1))));
                return bench.add(Table.PUMP_CURVES, Curve.of(pump.id() + "_power", formula));
            }));
        });
    }

    private static void valves(Workbench bench) {
        Model model = bench.model();
        bench.set(model.withControls(model.controls().stream()
                .map(control -> model.find(control.action().target()).orElse(null) instanceof Valve valve
                        ? control.withAction(onThrottle(control.action(), valve, model))
                        : control)
                .toList()));
        bench.change(Table.LINKS, Valve.class, valve -> {
            ElementId id = ElementId.link(valve.id());
            if (valve.type() == ValveType.GPV) {
                bench.notes()
                        .warning(
                                "{0}: a general purpose valve becomes a throttle valve, with the same loss only halfway along its curve",
                                id);
            } else if (valve.type() == ValveType.PCV) {
                bench.notes().notice("{0}: a positional valve becomes a throttle valve with the same loss", id);
            } else {
                return valve;
            }
            return valve.withType(ValveType.TCV).withCurve(null).withSetting(loss(valve, valve.setting(), model));
        });
    }

    private static Action onThrottle(Action action, Valve valve, Model model) {
        boolean replaced = valve.type() == ValveType.GPV || valve.type() == ValveType.PCV;
        if (action instanceof Action.SetStatus set
                && set.status() != LinkStatus.ACTIVE
                && (set.status() == LinkStatus.CLOSED || valve.type() != ValveType.GPV)) {
            return action;
        }
        double setting = action instanceof Action.SetSetting set ? set.setting() : valve.setting();
        return new Action.SetSetting(valve.id(), replaced ? loss(valve, setting, model) : setting);
    }

    private static double loss(Valve valve, double setting, Model model) {
        if (valve.type() == ValveType.GPV) {
            HeadCurve curve = HeadCurve.of(model.all(Table.LOSS_CURVES).get(Objects.requireNonNull(valve.curve())));
            double flow = curve.dutyFlow();
            return flow > 0
                    ? Math.max(0, curve.at(flow)) / (Physics.minorResistance(1, valve.diameter()) * flow * flow)
                    : 0;
        }
        double share = setting >= 1 ? 1 : Math.min(1, ValveOpening.flowShare(valve, setting, model));
        return share > 0 ? Math.min(SHUT, valve.minorLoss() / (share * share)) : SHUT;
    }

    /** Too many sizes for ALEID's list of curves are left as they are, and so left out. */
    private static void emitters(Workbench bench) {
        long sizes = Groups.of(bench.model())
                .junctions()
                .mapToDouble(Junction::emitter)
                .filter(size -> size > 0)
                .distinct()
                .count();
        if (sizes + bench.model().all(Table.HYDRANT_CURVES).size() > CURVES) {
            return;
        }
        double exponent = bench.get(Options.EMITTER_EXPONENT);
        Map<Double, String> curves = new HashMap<>();
        bench.change(Table.NODES, Junction.class, junction -> {
            if (junction.emitter() == 0) {
                return junction;
            }
            bench.notes()
                    .warning(
                            "{0}: the emitter becomes a hydrant to the open air, which lets no water back in",
                            ElementId.node(junction.id()));
            String curve = curves.computeIfAbsent(junction.emitter(), size -> {
                double most = size * Math.pow(HIGHEST_HEAD, exponent);
                Curve.Formula formula = Curves.parabolas(
                        flow -> Math.pow(flow / size, 1 / exponent),
                        exponent == 0.5
                                ? new double[] {0, most}
                                : flows(row -> most * Math.pow(row / (double) CURVE_ROWS, 2)));
                return bench.add(Table.HYDRANT_CURVES, Curve.of("emitter", formula));
            });
            String name = junction.id() + "_e";
            String air = bench.add(
                    Table.NODES, Reservoir.of(name, junction.elevation()).withPosition(junction.position()));
            bench.add(Table.LINKS, Hydrant.of(name, junction.id(), air, curve));
            return junction.withEmitter(0);
        });
        bench.set(Options.EMITTER_EXPONENT, null);
        bench.set(Options.EMITTER_BACKFLOW, null);
    }

    private static Junction merged(Junction junction, Notes notes) {
        if (junction.demands().size() <= CATEGORIES) {
            return junction;
        }
        notes.notice(
                "{0}: ALEID takes {1} demands, so those with the same pattern and factors are added up",
                ElementId.node(junction.id()), CATEGORIES);
        Map<Demand, Double> sums = new LinkedHashMap<>();
        junction.demands()
                .forEach(demand -> sums.merge(demand.withAverage(0).withGroup(""), demand.average(), Double::sum));
        return junction.withDemands(sums.entrySet().stream()
                .map(sum -> sum.getKey().withAverage(sum.getValue()))
                .toList());
    }
}
