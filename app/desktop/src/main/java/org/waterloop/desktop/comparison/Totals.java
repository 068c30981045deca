package org.waterloop.desktop.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.waterloop.desktop.dashboard.Survey;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Results;

/** The figures of two whole runs, side by side. */
final class Totals {

    private Totals() {}

    /** In the unit that the label names. */
    record Row(String label, int decimals, RunPair.Both values, String remark, List<ElementId> elements) {}

    static ResultTable<Row> table(RunPair runs, Units units) {
        Unit volume = units.unit(Dimension.VOLUME);
        List<Row> rows = new ArrayList<>(List.of(
                row(
                        runs,
                        "hours",
                        "h",
                        2,
                        run -> run.time(run.periodCount() - 1)
                                        .minus(run.time(0))
                                        .toSeconds()
                                / (double) Times.HOUR),
                row(
                        runs,
                        "supplied",
                        volume.symbol(),
                        1,
                        run -> volume.fromModel(run.volumeBalance().inflow())),
                row(
                        runs,
                        "delivered",
                        volume.symbol(),
                        1,
                        run -> volume.fromModel(run.volumeBalance().consumed())),
                row(
                        runs,
                        "missed",
                        volume.symbol(),
                        1,
                        run -> volume.fromModel(run.volumeBalance().deficit())),
                lowestPressure(runs, units.unit(Dimension.PRESSURE))));
        if (!runs.run().energy().pumps().isEmpty()
                || !runs.reference().energy().pumps().isEmpty()) {
            rows.add(row(
                    runs,
                    "energy",
                    "kWh",
                    1,
                    run -> Unit.KILOWATT_HOUR.fromModel(run.energy().totalEnergy())));
            rows.add(row(runs, "peak", "kW", 1, run -> run.energy().peakPower() / 1000));
            rows.add(row(runs, "cost", "", 2, run -> run.energy().totalCost()));
        }
        List<ResultColumn<Row>> columns = List.of(
                ResultColumn.text(Messages.get("comparison.total"), Row::label),
                figure(runs.name(), RunPair.Both::value),
                figure(runs.referenceName(), RunPair.Both::reference),
                figure(Messages.get("comparison.difference"), RunPair.Both::difference),
                ResultColumn.text(Messages.get("comparison.where"), Row::remark));
        return ResultTable.of(Messages.get("comparison.page.totals"), columns, rows)
                .about(Row::elements);
    }

    private static Row row(RunPair runs, String key, String unit, int decimals, ToDoubleFunction<Results> figure) {
        ToDoubleFunction<Results> known = run -> run.periodCount() == 0 ? Double.NaN : figure.applyAsDouble(run);
        return new Row(
                Messages.get("comparison.total." + key, unit),
                decimals,
                new RunPair.Both(known.applyAsDouble(runs.run()), known.applyAsDouble(runs.reference())),
                "",
                List.of());
    }

    private static Row lowestPressure(RunPair runs, Unit unit) {
        List<Double> values = new ArrayList<>();
        List<String> places = new ArrayList<>();
        List<ElementId> nodes = new ArrayList<>();
        for (Results run : List.of(runs.run(), runs.reference())) {
            Optional<Survey.Extreme> lowest = new Survey(run).lowestPressure();
            values.add(lowest.map(found -> unit.fromModel(found.value())).orElse(Double.NaN));
            places.add(lowest.map(found ->
                            found.node().name() + ", " + TimeOfDay.brief(Situation.of(run.model(), run, found.time())))
                    .orElse("–"));
            lowest.map(Survey.Extreme::node).ifPresent(nodes::add);
        }
        return new Row(
                Messages.get("comparison.total.pressure", unit.symbol()),
                2,
                new RunPair.Both(values.get(0), values.get(1)),
                Messages.get("comparison.places", places.get(0), places.get(1)),
                nodes);
    }

    private static ResultColumn<Row> figure(String heading, ToDoubleFunction<RunPair.Both> value) {
        Function<Row, Cell> cell = row -> Cell.number(value.applyAsDouble(row.values()), row.decimals());
        return new ResultColumn<>(Heading.right(heading), cell, cell);
    }
}
