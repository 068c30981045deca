package org.waterloop.formats.tdhnet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.formats.tdhnet.file.SystemUnits;
import org.waterloop.model.Action;
import org.waterloop.model.Curve;
import org.waterloop.model.Dimension;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.check.ControlChecks;
import org.waterloop.study.network.SettingDatum;

/** The nearest model that TdhNet can hold. The companion file has the real one. */
final class Nearest {
    /** Of the valve that stands for a hydrant, in metres. */
    private static final double HYDRANT_BORE = 0.1;

    private static final String HYDRANT_CURVE = "Hydrant_";

    private Nearest() {}

    static Model of(Model whole) {
        Model model = withSoundOperation(whole);
        model = model.options().get(Options.SETTINGS_ARE_HEADS) ? model : SettingDatum.turn(model);
        model = model.withOptions(SystemUnits.nearest(model.options()));
        if (model.options().get(Options.HEAD_LOSS_FORMULA) == HeadLossFormula.CHEZY_MANNING) {
            model = model.with(Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS)
                    .withAll(
                            Table.LINKS,
                            model.links().stream()
                                    .map(link -> link instanceof Pipe pipe ? fromManning(pipe) : link)
                                    .toList());
        }
        return withPairedStations(Timetable.of(withSoundOperation(withKnownLinks(model))));
    }

    /** A control or rule with a mistake would not be read back, and rules have no words for setting a head. */
    private static Model withSoundOperation(Model model) {
        Set<String> names = new HashSet<>();
        return model.withControls(model.controls().stream()
                        .filter(control ->
                                ControlChecks.objection(control, model).isEmpty())
                        .toList())
                .withRules(model.rules().stream()
                        .filter(rule -> rule.allActions().stream().noneMatch(Action.SetHead.class::isInstance))
                        .filter(rule -> ControlChecks.objection(rule, model).isEmpty() && names.add(rule.id()))
                        .toList());
    }

    /** The Hazen-Williams coefficient that gives the same loss at 1 m/s. */
    private static Pipe fromManning(Pipe pipe) {
        double radius = pipe.diameter() / 4;
        double gradient = pipe.roughness() * pipe.roughness() / Math.pow(radius, 4.0 / 3);
        return pipe.withRoughness(Math.min(1000, 1 / (0.849 * Math.pow(radius, 0.63) * Math.pow(gradient, 0.54))));
    }

    /** A pipe in the place of another link, too short to lose anything by friction. */
    static Pipe frictionless(Link link, double diameter, double minorLoss, Options options) {
        Units units = Units.of(options);
        double roughness = options.get(Options.HEAD_LOSS_FORMULA).isDarcyWeisbach()
                ? units.toModel(Dimension.ROUGHNESS, 0.01)
                : 150;
        return Pipe.of(link.id(), "", "", units.toModel(Dimension.LENGTH, PipeRecords.NO_LENGTH), diameter, roughness)
                .withRoute(link.route())
                .withMinorLoss(minorLoss)
                .withStatus(link.status() == LinkStatus.CLOSED ? LinkStatus.CLOSED : LinkStatus.OPEN);
    }

    /** Hydrants become general purpose valves, and the valves that TdhNet lacks become pipes, which have no setting to change. */
    private static Model withKnownLinks(Model whole) {
        Model model = whole;
        Set<String> recast = new HashSet<>();
        List<Link> links = new ArrayList<>();
        for (Link link : whole.links()) {
            if (link instanceof Valve valve && !DeviceRecords.VALVES.contains(valve.type())) {
                boolean throttles = valve.type() == ValveType.TCV && valve.status() != LinkStatus.OPEN;
                links.add(frictionless(
                        valve, valve.diameter(), throttles ? valve.setting() : valve.minorLoss(), whole.options()));
                recast.add(link.id());
            } else if (link instanceof Hydrant hydrant) {
                String name = HYDRANT_CURVE + hydrant.curve().replace(',', ' ');
                List<Point> points = whole.all(Table.HYDRANT_CURVES)
                        .find(hydrant.curve())
                        .map(curve -> StandIns.points(curve.shape()))
                        .orElse(List.of());
                model = model.with(Table.LOSS_CURVES, Curve.of(name, new Curve.Polyline(points)));
                Valve valve = Valve.of(link.id(), "", "", ValveType.GPV, HYDRANT_BORE, 0)
                        .withCurve(name)
                        .withRoute(link.route());
                links.add(link.status() == LinkStatus.CLOSED ? valve.withStatus(LinkStatus.CLOSED) : valve);
            } else {
                links.add(link);
            }
        }
        return withoutSettingsOf(recast, model.withAll(Table.LINKS, links));
    }

    private static Model withoutSettingsOf(Set<String> links, Model model) {
        Predicate<Action> sets = action -> action instanceof Action.SetSetting set && links.contains(set.link());
        return model.withControls(model.controls().stream()
                        .filter(control -> !sets.test(control.action()))
                        .toList())
                .withRules(model.rules().stream()
                        .filter(rule -> rule.allActions().stream().noneMatch(sets))
                        .toList())
                .withAll(
                        Table.SITUATIONS,
                        model.all(Table.SITUATIONS).stream()
                                .map(situation -> situation.withValues(situation.values().stream()
                                        .filter(value -> value.kind() != NewValue.Kind.SETTING
                                                || !links.contains(value.target()))
                                        .toList()))
                                .toList());
    }

    /** A station joins two others at most, so one of more hands the rest to a further station. */
    private static Model withPairedStations(Model whole) {
        Model model = whole;
        for (int index = 0; index < model.all(Table.STATIONS).size(); index++) {
            Station station = model.all(Table.STATIONS).get(index);
            List<String> parts = station.parts();
            if (parts.size() > 2) {
                String name = station.id();
                while (model.all(Table.STATIONS).has(name)) {
                    name += "_";
                }
                model = model.with(Table.STATIONS, station.withParts(List.of(parts.get(0), name)))
                        .with(
                                Table.STATIONS,
                                Station.of(name, station.kind()).withParts(parts.subList(1, parts.size())));
            }
        }
        return model;
    }
}
