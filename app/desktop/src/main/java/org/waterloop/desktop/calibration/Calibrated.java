package org.waterloop.desktop.calibration;

import java.util.List;
import java.util.Optional;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.calibration.Agreement;
import org.waterloop.study.calibration.Fit;
import org.waterloop.study.calibration.Observable;

/**
 * What a run of the Calibration tab found.
 *
 * @param notices about the files
 */
record Calibrated(Model model, Agreement before, Optional<Fit> fit, List<Problem> notices) {

    /** After the fit, if there was one. */
    Agreement latest() {
        return fit.map(Fit::after).orElse(before);
    }

    Unit unit(Observable quantity) {
        return Units.of(model.options()).unit(quantity.dimension());
    }

    /** Such as "Pressure (m)". */
    String heading(Observable quantity) {
        return nameOf(quantity) + " (" + unit(quantity).symbol() + ")";
    }

    static String nameOf(Observable quantity) {
        return Messages.get("calibration.quantity." + quantity.key());
    }
}
