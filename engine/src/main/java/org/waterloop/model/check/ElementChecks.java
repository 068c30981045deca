package org.waterloop.model.check;

import java.util.Optional;
import org.waterloop.model.Curve;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Factor;
import org.waterloop.model.Growth;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** What must hold between the fields of one element. */
final class ElementChecks {
    /** Levels that were added to an elevation may differ from a curve's by rounding alone. */
    private static final double LEVEL_SLACK = 1e-6;

    private ElementChecks() {}

    static Optional<Message> objection(Table<?> table, Element element, Model model, Units units) {
        if (element.id().isBlank()) {
            return refuse("the name is empty");
        }
        if (element instanceof Tank tank) {
            return tank(tank, model, units);
        }
        if (element instanceof Link link) {
            return link(link, model);
        }
        if (element instanceof Curve curve) {
            return CurveChecks.objection(table, curve);
        }
        if (element instanceof Pattern pattern && !pattern.factors().stream().allMatch(Double::isFinite)) {
            return refuse("every factor must be a number");
        }
        if (element instanceof Factor leakage && table.equals(Table.LEAKAGES) && leakage.value() >= 1) {
            return refuse("the leakage must be less than 100 %, not {0}", 100 * leakage.value());
        }
        return element instanceof Growth growth ? growth(growth) : Optional.empty();
    }

    private static Optional<Message> growth(Growth growth) {
        for (int index = 1; index < growth.periods().size(); index++) {
            int year = growth.periods().get(index).firstYear();
            if (year <= growth.periods().get(index - 1).firstYear()) {
                return refuse("the years must rise, which {0} does not", year);
            }
        }
        return Optional.empty();
    }

    private static Optional<Message> tank(Tank tank, Model model, Units units) {
        TankLevels levels = tank.levels();
        Unit length = units.unit(Dimension.LENGTH);
        if (levels.initial() < levels.minimum() || levels.initial() > levels.maximum()) {
            return refuse(
                    "the initial head {0} must lie between the minimum {1} and the maximum {2}",
                    length.fromModel(levels.initial()),
                    length.fromModel(levels.minimum()),
                    length.fromModel(levels.maximum()));
        }
        String name = tank.shape().volumeCurve();
        if (name == null) {
            return tank.shape().diameter() > 0 ? Optional.empty() : refuse("a tank needs a diameter or a volume curve");
        }
        Curve.Shape shape =
                model.all(Table.VOLUME_CURVES).find(name).map(Curve::shape).orElse(null);
        if (shape instanceof Curve.Storage storage && !storage.points().isEmpty()) {
            double datum = storage.aboveDatum() ? 0 : tank.elevation();
            double lowest = datum + storage.points().get(0).x();
            double highest =
                    datum + storage.points().get(storage.points().size() - 1).x();
            if (levels.minimum() < lowest - LEVEL_SLACK || levels.maximum() > highest + LEVEL_SLACK) {
                return refuse(
                        "volume curve {0} covers only the heads from {1} to {2}",
                        name, length.fromModel(lowest), length.fromModel(highest));
            }
        }
        return Optional.empty();
    }

    private static Optional<Message> link(Link link, Model model) {
        if (link.from().equals(link.to())) {
            return refuse("it starts and ends at the same node, {0}", link.from());
        }
        HeadLossFormula formula = model.options().get(Options.HEAD_LOSS_FORMULA);
        if (link instanceof Pipe pipe && formula == HeadLossFormula.HAZEN_WILLIAMS && pipe.roughness() == 0) {
            return refuse("a Hazen-Williams coefficient must be more than 0");
        }
        if (link instanceof Valve valve && valve.type() == ValveType.GPV && valve.curve() == null) {
            return refuse("a general purpose valve needs a head loss curve");
        }
        if (link instanceof Pump pump
                && pump.speedPattern() != null
                && model.all(Table.PATTERNS).find(pump.speedPattern()).stream()
                        .flatMap(pattern -> pattern.factors().stream())
                        .anyMatch(speed -> speed < 0)) {
            return refuse("speed pattern {0} has a negative factor", pump.speedPattern());
        }
        return Optional.empty();
    }

    static Optional<Message> refuse(String template, Object... arguments) {
        return Optional.of(Message.of(template, arguments));
    }
}
