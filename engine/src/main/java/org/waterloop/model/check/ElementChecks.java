package org.waterloop.model.check;

import java.util.Optional;
import org.waterloop.model.Curve;
import org.waterloop.model.Element;
import org.waterloop.model.Factor;
import org.waterloop.model.Growth;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Pattern;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Units;

/** What must hold between the fields of one element. */
final class ElementChecks {
    private ElementChecks() {}

    static Optional<Message> objection(Table<?> table, Element element, Model model, Units units) {
        if (element.id().isBlank()) {
            return refuse("the name is empty");
        }
        if (element instanceof Tank || element instanceof Link) {
            return Conflicts.in(element, model, units).map(Conflict::message);
        }
        if (element instanceof Station station) {
            return StationChecks.objection(station, model);
        }
        if (element instanceof NodeGroup group) {
            return GroupChecks.objection(group, model);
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
        if (!growth.periods().stream().allMatch(period -> Double.isFinite(period.yearlyRate()))) {
            return refuse("every factor must be a number");
        }
        for (int index = 1; index < growth.periods().size(); index++) {
            int year = growth.periods().get(index).firstYear();
            if (year <= growth.periods().get(index - 1).firstYear()) {
                return refuse("the years must rise, which {0} does not", year);
            }
        }
        return Optional.empty();
    }

    static Optional<Message> refuse(String template, Object... arguments) {
        return Optional.of(Message.of(template, arguments));
    }
}
