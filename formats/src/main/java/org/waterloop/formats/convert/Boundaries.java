package org.waterloop.formats.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Schedule;
import org.waterloop.model.Source;
import org.waterloop.model.Stations;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.simulation.operation.Timing;

/** Says in patterns what comes into the network from outside: inflows of tanks, heads, sources and prices. */
final class Boundaries {
    private Boundaries() {}

    static List<Tank> tanksWithInflow(Model model, Timeline timeline) {
        Set<String> changing =
                timeline.schedule().courses(NewValue.Kind.TANK_INFLOW).keySet();
        return model.nodes().stream()
                .filter(Tank.class::isInstance)
                .map(Tank.class::cast)
                .filter(tank -> tank.inflow() != 0 || changing.contains(tank.id()))
                .toList();
    }

    static void inflows(Workbench bench, Timeline timeline) {
        Map<String, NavigableMap<Long, Double>> courses = timeline.schedule().courses(NewValue.Kind.TANK_INFLOW);
        for (Tank tank : tanksWithInflow(bench.model(), timeline)) {
            String name = tank.id() + "_in";
            NavigableMap<Long, Double> course = courses.getOrDefault(tank.id(), new TreeMap<>());
            double most = Stream.concat(Stream.of(tank.inflow()), course.values().stream())
                    .max(Comparator.comparing(Math::abs))
                    .orElseThrow();
            if (most == 0) {
                continue;
            }
            // Even a steady inflow has a pattern, or it would follow the default one.
            course.replaceAll((time, flow) -> flow / most);
            Pattern shares = course.isEmpty()
                    ? Pattern.of(name, 1)
                    : timeline.drawWith(name, Pattern.of(""), tank.inflow() / most, course);
            Junction inlet = Junction.of(
                            name, tank.elevation(), Demand.of(-most).withPattern(bench.add(Table.PATTERNS, shares)))
                    .withPosition(tank.position())
                    .withSource(
                            tank.initialQuality() > 0 && bench.get(Options.QUALITY) == QualityKind.CHEMICAL
                                    ? new Source(Source.Kind.CONCENTRATION, tank.initialQuality(), null)
                                    : null);
            boolean reduced =
                    most < 0 && bench.get(Options.PRESSURE_DRIVEN) && bench.get(Options.PRESSURE_THRESHOLD) > 0;
            // A withdrawal lies so deep that no threshold cuts it back.
            double depth = reduced ? bench.get(Options.PRESSURE_THRESHOLD) : 0;
            inlet = inlet.withElevation(Math.min(tank.elevation(), tank.levels().minimum()) - depth);
            bench.addStub(name, bench.add(Table.NODES, inlet), tank.id(), false);
            bench.notes()
                    .warning(
                            "{0}: the external inflow becomes a junction beside the tank, which is cut off while the tank is full or empty",
                            ElementId.node(tank.id()));
        }
        bench.change(Table.NODES, Tank.class, tank -> tank.withInflow(0));
    }

    /** Takes the time controls that set a fixed head, which are on the written clock by now, into its pattern. */
    static void headPatterns(Workbench bench, Timeline timeline) {
        Map<String, NavigableMap<Long, Double>> courses = new HashMap<>();
        List<Control> others = new ArrayList<>();
        for (Control control : bench.model().controls()) {
            if (control.enabled()
                    && control.action() instanceof Action.SetHead set
                    && bench.model().nodes().get(set.node()) instanceof Reservoir
                    && Timeline.isOnTime(control.trigger())) {
                Timing written = Timing.of(bench.model().options());
                Timeline.firings(control.trigger(), written)
                        .forEach(time -> courses.computeIfAbsent(set.node(), unused -> new TreeMap<>())
                                .put(timeline.origin() + time, set.head()));
            } else {
                others.add(control);
            }
        }
        bench.set(bench.model().withControls(others));
        bench.change(Table.NODES, Reservoir.class, reservoir -> {
            NavigableMap<Long, Double> course = courses.get(reservoir.id());
            if (course == null) {
                return reservoir;
            }
            bench.notes()
                    .notice(
                            "{0}: heads that are set at given times become a head pattern",
                            ElementId.node(reservoir.id()));
            double base = reservoir.head() == 0 ? 1 : reservoir.head();
            course.replaceAll((time, head) -> head / base);
            Pattern own = timeline.pattern(Table.PATTERNS, reservoir.headPattern());
            Pattern heads = timeline.drawWith(reservoir.id() + "_head", own, reservoir.head() / base, course);
            return reservoir.withHead(base).withHeadPattern(bench.add(Table.PATTERNS, heads));
        });
    }

    static void sources(Workbench bench, Timeline timeline) {
        Map<String, NavigableMap<Long, Double>> courses = timeline.schedule().courses(NewValue.Kind.SOURCE);
        bench.change(Table.NODES, Node.class, node -> {
            NavigableMap<Long, Double> course = courses.get(node.id());
            if (course == null) {
                return node;
            }
            double first = node instanceof Reservoir ? node.initialQuality() : 0;
            Source source =
                    Objects.requireNonNullElse(node.source(), new Source(Source.Kind.CONCENTRATION, first, null));
            Pattern own = timeline.pattern(Table.QUALITY_PATTERNS, source.pattern());
            Pattern strengths = timeline.drawWith(node.id() + "_source", own, source.strength(), course);
            return node.withSource(source.withStrength(1).withPattern(bench.add(Table.QUALITY_PATTERNS, strengths)));
        });
    }

    /** Gives each pump the tariff of its station, with the prices that situations set there in its pattern. */
    static void tariffs(Workbench bench, Timeline timeline) {
        Model model = bench.model();
        Stations stations = Stations.of(model);
        Map<String, NavigableMap<Long, Double>> courses = new HashMap<>();
        for (Schedule.Entry entry : timeline.schedule().entries()) {
            entry.situation().values().stream()
                    .filter(value -> value.kind() == NewValue.Kind.PRICE)
                    .forEach(value -> stations.within(model.all(Table.STATIONS).get(value.target())).stream()
                            .flatMap(station -> stations.ownPumps(station).stream())
                            .filter(pump -> pump.energy().price() == null)
                            .forEach(pump -> courses.computeIfAbsent(pump.id(), unused -> new TreeMap<>())
                                    .put(entry.time(), value.value())));
        }
        bench.set(StandIns.withOwnTariffs(model));
        bench.change(Table.LINKS, Pump.class, pump -> {
            Pump before = (Pump) model.links().get(pump.id());
            NavigableMap<Long, Double> course = courses.get(pump.id());
            if (course != null || !pump.equals(before)) {
                bench.notes()
                        .notice("{0}: the tariff of its station becomes the pump's own", ElementId.link(pump.id()));
            }
            if (course == null) {
                return pump;
            }
            Pattern own = timeline.pattern(
                    Table.PATTERNS, stations.pricePattern(before).orElse(null));
            Pattern prices = timeline.drawWith(pump.id() + "_price", own, stations.price(before), course);
            return pump.withEnergy(pump.energy().withPrice(1.0).withPricePattern(bench.add(Table.PATTERNS, prices)));
        });
    }
}
