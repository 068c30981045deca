package org.waterloop.desktop.dashboard;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.waterloop.desktop.dashboard.Indicator.Amount;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Outlets;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Tank;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Energy;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.VolumeBalance;

/** The tiles of a run. Making them takes a pass over all results; after that, any moment is quick. */
final class Indicators {
    private static final int MOST_TANKS = 24;

    private final Results results;
    private final Model model;
    private final Units units;
    private final List<Indicator> ofRun = new ArrayList<>();
    private final List<Tank> tanks;

    Indicators(Results results, Units units) {
        this.results = results;
        this.units = units;
        model = results.model();
        Survey survey = new Survey(results);
        addSupply(survey);
        survey.lowestPressure().ifPresent(lowest -> addExtreme("pressure", lowest, units.unit(Dimension.PRESSURE)));
        if (model.options().get(Options.QUALITY) == QualityKind.AGE) {
            survey.highestQuality()
                    .ifPresent(oldest ->
                            addExtreme("age", oldest, Units.of(model.options()).unit(Dimension.QUALITY)));
        }
        addEnergy(survey);
        addBalances();
        tanks = model.nodes().stream()
                .filter(Tank.class::isInstance)
                .map(Tank.class::cast)
                .toList();
    }

    /** A few tanks stand after supply, share and pressure; more of them come last, so that they hide nothing. */
    List<Indicator> at(int period) {
        Snapshot snapshot = results.snapshot(Math.min(period, results.periodCount() - 1));
        List<Indicator> levels =
                tanks.stream().map(tank -> level(tank, snapshot)).toList();
        if (levels.size() > MOST_TANKS) {
            levels = levels.stream()
                    .sorted(Comparator.comparingDouble(level -> level.amount().value()))
                    .limit(MOST_TANKS)
                    .toList();
        }
        List<Indicator> all = new ArrayList<>(ofRun);
        all.addAll(levels.size() <= 2 ? Math.min(3, all.size()) : all.size(), levels);
        return all;
    }

    private Indicator level(Tank tank, Snapshot snapshot) {
        double head = snapshot.head(model.nodes().position(tank.id()));
        double range = tank.levels().maximum() - tank.levels().minimum();
        double share = range > 0 ? (head - tank.levels().minimum()) / range : 1;
        return new Indicator(
                "tank-" + model.nodes().position(tank.id()),
                Messages.get("dashboard.tank", tank.id()),
                Amount.percent(Math.max(0, Math.min(share, 1)), 0),
                List.of(),
                Messages.get(
                        "dashboard.level",
                        Amount.of(head, 2, units.unit(Dimension.LENGTH)).text(),
                        clock(snapshot.time())),
                List.of(ElementId.node(tank.id())),
                Optional.empty());
    }

    private void addSupply(Survey survey) {
        VolumeBalance volumes = results.volumeBalance();
        add(
                "supply",
                volume(volumes.inflow()),
                survey.supply(),
                Messages.get(
                        "dashboard.supply.detail", volume(volumes.consumed()).text()),
                nodes(Outlets.otherFixedHeads(model)));
        double asked = volumes.consumed() + volumes.deficit();
        if (asked > 0) {
            List<ElementId> lacking = survey.shortOfWater();
            add(
                    "share",
                    Amount.percent(volumes.consumed() / asked, 1),
                    List.of(),
                    lacking.isEmpty()
                            ? Messages.get("dashboard.share.none")
                            : Messages.count("dashboard.share.short", lacking.size()),
                    lacking.isEmpty() ? survey.users() : lacking);
        }
    }

    private void addExtreme(String id, Survey.Extreme extreme, Unit unit) {
        ofRun.add(new Indicator(
                id,
                Messages.get("dashboard." + id),
                Amount.of(extreme.value(), 1, unit),
                extreme.trend(),
                Messages.get("dashboard.where", extreme.node().name(), clock(extreme.time())),
                List.of(extreme.node()),
                Optional.of(extreme.time())));
    }

    private void addEnergy(Survey survey) {
        Energy energy = results.energy();
        if (energy.pumps().isEmpty()) {
            return;
        }
        List<ElementId> pumps =
                energy.pumps().stream().map(use -> ElementId.link(use.pump())).toList();
        double cost = energy.totalCost();
        add(
                "energy",
                new Amount(Unit.KILOWATT_HOUR.fromModel(energy.totalEnergy()), 0, "kWh"),
                survey.power(pumps),
                cost == 0
                        ? Messages.get("dashboard.energy.noPrice")
                        : Messages.get(
                                "dashboard.energy.cost", Numerals.ofUser().grouped(cost, 2)),
                pumps);
    }

    private void addBalances() {
        VolumeBalance volumes = results.volumeBalance();
        List<ElementId> stores = nodes(node -> !(node instanceof Junction));
        if (Double.isFinite(volumes.ratio())) {
            add(
                    "volume",
                    Amount.percent(volumes.ratio(), 2),
                    List.of(),
                    Messages.get(
                            "dashboard.volume.detail",
                            volume(volumes.totalIn()).text(),
                            volume(volumes.totalOut()).text()),
                    stores);
        }
        results.massBalance()
                .filter(mass -> Double.isFinite(mass.ratio()))
                .ifPresent(mass -> add(
                        "mass",
                        Amount.percent(mass.ratio(), 2),
                        List.of(),
                        Messages.get("dashboard.mass.detail"),
                        nodes(node -> !(node instanceof Junction) || node.source() != null)));
    }

    private void add(String id, Amount amount, List<Double> trend, String detail, List<ElementId> elements) {
        ofRun.add(
                new Indicator(id, Messages.get("dashboard." + id), amount, trend, detail, elements, Optional.empty()));
    }

    private Amount volume(double cubicMetres) {
        return Amount.of(cubicMetres, 0, units.unit(Dimension.VOLUME));
    }

    private String clock(Duration time) {
        return TimeOfDay.brief(Situation.of(model, results, time));
    }

    private List<ElementId> nodes(Predicate<Node> wanted) {
        return model.nodes().stream()
                .filter(wanted)
                .map(node -> ElementId.node(node.id()))
                .toList();
    }
}
