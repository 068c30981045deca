package org.waterloop.desktop.ensemble;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.legend.Breaks;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.formats.erd.ErdData;
import org.waterloop.formats.erd.ErdDatabase;
import org.waterloop.formats.erd.ErdHydraulics;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.formats.erd.ErdSeries;
import org.waterloop.formats.text.Disk;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Dimension;
import org.waterloop.model.Elements;
import org.waterloop.model.Units;
import org.waterloop.simulation.Energy;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Quantity;
import org.waterloop.simulation.Recording;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.SnapshotStore;

/** One species of one case: as results, for tables and graphs, and as colours for the map. */
record ShownCase(Database database, int number, int species, ErdSeries series, Results results, List<Double> limits) {
    /** Of the dots that must be found among all others, in points. */
    static final double MARK = 16;

    private static final double DOT = 10;
    private static final int FEW_NODES = 500;
    private static final int DECADES = 4;

    /** Faint at the low end, since mere traces reach much of a network. */
    private static final Ramp PLUME = new Ramp(IntStream.of(0x9cc3de, 0x4fae9a, 0xf0a128, 0xd9480f, 0x8c1c3a)
            .mapToObj(Color::new)
            .toList());

    /** Reads just this case and its group, and is slow enough for the background. */
    static ShownCase read(Database database, int number, int species, Progress progress) {
        ErdDatabase erd = database.erd();
        ErdSeries series = erd.quality(number).get(species);
        ErdHydraulics hydraulics = erd.hydraulics(erd.cases().get(number).group());
        ErdNetwork network = erd.network();
        Units units = database.units();
        boolean wall = database.isOnWall(species);
        Recording recording = Simulation.ofValidated(database.model()).recording(SnapshotStore.inMemory());
        int steps = network.timing().steps();
        for (int period = 0; period < steps; period++) {
            int step = period;
            Set<Integer> closed = IntStream.range(0, network.controlledLinks().size())
                    .filter(position -> !hydraulics.open()[step][position])
                    .mapToObj(network.controlledLinks()::get)
                    .collect(Collectors.toSet());
            recording.add(
                    node -> new Recording.NodeValues(
                            units.toModel(Dimension.PRESSURE, valueOf(hydraulics.pressures(), step, node)),
                            units.toModel(Dimension.FLOW, valueOf(hydraulics.demands(), step, node)),
                            wall ? Double.NaN : series.value(node, step)),
                    link -> new Recording.LinkValues(
                            units.toModel(Dimension.FLOW, valueOf(hydraulics.flows(), step, link)),
                            closed.contains(link) ? LinkState.CLOSED : LinkState.OPEN,
                            Double.NaN,
                            wall ? series.value(link, step) : Double.NaN,
                            Double.NaN));
            progress.report((step + 1.0) / steps);
        }
        Results results = recording
                .finish(new Energy(List.of(), 0, 0, List.of()), List.of())
                .without(unrecorded(erd, wall));
        return new ShownCase(database, number, species, series, results, limitsOf(series));
    }

    private static float valueOf(float[][] table, int step, int element) {
        return table.length == 0 ? 0 : table[step][element];
    }

    private static Set<Quantity> unrecorded(ErdDatabase erd, boolean wall) {
        Set<ErdData> stored = erd.header().stored();
        Set<Quantity> lacking = new HashSet<>(List.of(NodeQuantity.values()));
        lacking.addAll(List.of(LinkQuantity.values()));
        lacking.remove(wall ? LinkQuantity.QUALITY : NodeQuantity.QUALITY);
        if (stored.contains(ErdData.PRESSURES)) {
            lacking.remove(NodeQuantity.PRESSURE);
        }
        if (stored.contains(ErdData.DEMANDS)) {
            lacking.remove(NodeQuantity.DEMAND);
        }
        if (stored.contains(ErdData.FLOWS)) {
            lacking.remove(LinkQuantity.FLOW);
            if (stored.contains(ErdData.VELOCITIES)
                    || erd.network().links().stream().anyMatch(CarriedNetwork::hasDiameter)) {
                lacking.removeAll(List.of(LinkQuantity.VELOCITY, LinkQuantity.TRAVEL_TIME));
            }
        }
        return lacking;
    }

    /** The same for the whole run. A plume thins out over powers of ten, while chlorine or age stays within one or two. */
    private static List<Double> limitsOf(ErdSeries series) {
        double[] values = Stream.of(series.values())
                .flatMapToDouble(row -> IntStream.range(0, row.length).mapToDouble(step -> row[step]))
                .filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        if (values.length == 0) {
            return List.of();
        }
        double peak = values[values.length - 1];
        if (values[values.length / 10] > peak / 100) {
            return Breaks.of(values);
        }
        int top = (int) Math.floor(Math.log10(peak));
        return IntStream.rangeClosed(top - DECADES + 1, top)
                .mapToObj(power -> BigDecimal.ONE.scaleByPowerOfTen(power).doubleValue())
                .toList();
    }

    String label() {
        String name = Messages.get("ensemble.caseOf", String.valueOf(number), Disk.nameOf(database.file()));
        return database.hasSeveralSpecies() ? name + ", " + database.speciesName(species) : name;
    }

    /** How many nodes or links have any of it. */
    long reached(int step) {
        return Stream.of(series.values()).filter(row -> row[step] > 0).count();
    }

    /** The first step at which it has spread furthest. */
    int widestStep() {
        return IntStream.range(0, results.periodCount())
                .reduce((best, step) -> reached(step) > reached(best) ? step : best)
                .orElse(0);
    }

    /** What it has not reached stays grey. */
    Overlay overlay(int step) {
        boolean wall = database.isOnWall(species);
        Elements<?> elements =
                wall ? database.model().links() : database.model().nodes();
        Map<String, Double> values = new HashMap<>();
        for (int position = 0; position < series.elements().length; position++) {
            if (series.values()[position][step] > 0) {
                values.put(
                        elements.get(series.elements()[position]).id(),
                        CarriedNetwork.tidy(series.values()[position][step]));
            }
        }
        String title = database.speciesName(species) + " ("
                + database.units().unit(Dimension.QUALITY).symbol() + ")";
        Shading spread = limits.isEmpty()
                ? Shading.titled(title)
                : Shading.ofValues(title, values, limits, wall ? Ramp.LINKS : PLUME, ColourCoding.wording());
        Shading nodes = (wall ? Shading.titled(Messages.get("ensemble.sources")) : dotted(spread, database))
                .with(Shade.unknown(Messages.get("ensemble.source")).withWidth(MARK), database.sourceNodes(number));
        return new Overlay(nodes, wall ? spread : Shading.NONE);
    }

    /** The pipes stay grey, so the dots must stand out from them where there is room. */
    static Shading dotted(Shading nodes, Database database) {
        return database.model().nodes().size() < FEW_NODES ? nodes.withWidth(DOT) : nodes;
    }
}
