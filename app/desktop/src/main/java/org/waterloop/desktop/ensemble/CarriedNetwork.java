package org.waterloop.desktop.ensemble;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.formats.erd.ErdHydraulics;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Dimension;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Route;
import org.waterloop.model.Times;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** The network that a database carries, as a model. It has no ground levels, demands, heads or pump curves. */
final class CarriedNetwork {
    /** Stand-ins, since a model needs them. */
    private static final double DIAMETER = 0.1;

    private static final double ROUGHNESS = 100;
    private static final double POWER = 1000;

    /** The two units that are most alike differ by four per cent. */
    private static final double TOLERANCE = 0.01;

    private CarriedNetwork() {}

    /** Whether the model has each node of the database, and each link between the same nodes. */
    static boolean isPartOf(ErdNetwork network, Model model) {
        return network.nodes().stream().allMatch(node -> model.nodes().has(node.id()))
                && network.links().stream().allMatch(link -> {
                    int position = model.links().position(link.id());
                    return position >= 0
                            && model.links()
                                    .get(position)
                                    .from()
                                    .equals(network.nodes().get(link.from()).id())
                            && model.links()
                                    .get(position)
                                    .to()
                                    .equals(network.nodes().get(link.to()).id());
                });
    }

    /** A database names no units, but only one makes the flow in a pipe its velocity times its area. */
    static Optional<FlowUnit> flowUnitOf(ErdNetwork network, ErdHydraulics hydraulics) {
        double[] ratios = IntStream.range(0, network.links().size())
                .filter(link -> hasDiameter(network.links().get(link)))
                .mapToDouble(link -> area(hydraulics, link)
                        / Physics.area(network.links().get(link).diameter()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return Stream.of(FlowUnit.values())
                .filter(unit -> {
                    Units units = Units.of(Options.defaults().with(Options.FLOW_UNIT, unit));
                    double diameter = units.toModel(Dimension.DIAMETER, 1);
                    return ratios.length > 0
                            && Math.abs(inSquareMetres(ratios[ratios.length / 2], units) / (diameter * diameter) - 1)
                                    < TOLERANCE;
                })
                .findFirst();
    }

    /** EPANET's usual unit of pressure goes with the unit of flow. */
    static Options optionsFor(FlowUnit unit) {
        return Options.defaults()
                .with(Options.FLOW_UNIT, unit)
                .with(Options.PRESSURE_UNIT, unit.isMetric() ? PressureUnit.METRE : PressureUnit.PSI);
    }

    /** Nodes and links keep their positions. The run starts this long after the model's hour 0. */
    static Model modelOf(ErdNetwork network, ErdHydraulics hydraulics, Options options, Duration start) {
        Units units = Units.of(options);
        ErdNetwork.Timing timing = network.timing();
        Model.Builder model = Model.builder()
                .options(options)
                .set(Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS)
                .set(Options.QUALITY, kindOf(network.qualityKind()))
                .set(Options.START, start)
                .set(Options.STOP, start.plusSeconds(timing.duration()))
                .set(Options.REPORT_START, start.plusSeconds(timing.reportStart()))
                .set(Options.REPORT_STEP, Duration.ofSeconds(timing.reportStep()))
                .set(
                        Options.CLOCK_START,
                        Duration.ofSeconds(Math.floorMod(timing.clockStart() - start.toSeconds(), Times.DAY)));
        List<Optional<Point>> places = Places.of(network);
        for (int number = 0; number < places.size(); number++) {
            ErdNetwork.Node node = network.nodes().get(number);
            Point position = places.get(number).orElse(null);
            model.add(
                    node.tank()
                            ? Reservoir.of(node.id(), 0).withPosition(position)
                            : Junction.of(node.id(), 0).withPosition(position));
        }
        for (int number = 0; number < network.links().size(); number++) {
            ErdNetwork.Link link = network.links().get(number);
            Route route = new Route(
                    network.nodes().get(link.from()).id(),
                    network.nodes().get(link.to()).id(),
                    link.vertices().stream()
                            .flatMap(bend -> Places.of(bend.x(), bend.y()).stream())
                            .toList());
            double diameter = hasDiameter(link)
                    ? units.toModel(Dimension.DIAMETER, tidy(link.diameter()))
                    : Math.sqrt(inSquareMetres(area(hydraulics, number), units) / Physics.area(1));
            model.add(linkOf(link, route, diameter, units).withRoute(route));
        }
        return model.build();
    }

    private static org.waterloop.model.Link linkOf(ErdNetwork.Link link, Route route, double diameter, Units units) {
        if (link.length() > 0) {
            double length = units.toModel(Dimension.LENGTH, tidy(link.length()));
            return Pipe.of(link.id(), route.from(), route.to(), length, diameter > 0 ? diameter : DIAMETER, ROUGHNESS);
        }
        return diameter > 0
                ? Valve.of(link.id(), route.from(), route.to(), ValveType.TCV, diameter, 0)
                : Pump.ofPower(link.id(), route.from(), route.to(), POWER);
    }

    private static QualityKind kindOf(ErdNetwork.QualityKind kind) {
        // A trace would need its node, which is not stored; its unit tells it apart.
        return kind == ErdNetwork.QualityKind.AGE ? QualityKind.AGE : QualityKind.CHEMICAL;
    }

    /** Flow over velocity at the step where the water is fastest, in the units of the database; NaN if it never moves. */
    private static double area(ErdHydraulics hydraulics, int link) {
        double fastest = 0;
        double area = Double.NaN;
        for (int step = 0; step < Math.min(hydraulics.flows().length, hydraulics.velocities().length); step++) {
            float velocity = Math.abs(hydraulics.velocities()[step][link]);
            if (velocity > fastest) {
                fastest = velocity;
                area = Math.abs(hydraulics.flows()[step][link]) / fastest;
            }
        }
        return area;
    }

    private static double inSquareMetres(double area, Units units) {
        return units.toModel(Dimension.FLOW, area) / units.toModel(Dimension.VELOCITY, 1);
    }

    static boolean hasDiameter(ErdNetwork.Link link) {
        return link.diameter() > 0 && link.diameter() < ErdNetwork.MISSING;
    }

    /** The decimal that a float was made from. */
    static double tidy(float value) {
        return Double.parseDouble(Float.toString(value));
    }
}
