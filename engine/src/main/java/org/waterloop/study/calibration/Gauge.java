package org.waterloop.study.calibration;

import java.util.Optional;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Tank;

/** One quantity at one node or link. */
public record Gauge(String place, Observable quantity) {

    public ElementId element() {
        return new ElementId(quantity.table(), place);
    }

    /** Why the model cannot have this gauge. */
    public Optional<Problem> objectionIn(Model model) {
        Optional<Element> found = model.find(element());
        if (found.isEmpty()) {
            return Optional.of(Problem.error("{0} does not exist", element()));
        }
        return quantity == Observable.LEVEL && !(found.get() instanceof Tank)
                ? Optional.of(Problem.error("{0} is not a tank, so it has no level", element()))
                : Optional.empty();
    }
}
