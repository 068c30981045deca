package org.waterloop.desktop.dashboard;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.ElementId;
import org.waterloop.model.Unit;

/**
 * What one tile says, and where it leads.
 *
 * @param id stays the same while time passes
 * @param trend how the figure went through the run, in any unit; empty for a share, which is shown on a dial
 * @param time the moment to which the tile takes the clock, if it is about one
 */
record Indicator(
        String id,
        String title,
        Amount amount,
        List<Double> trend,
        String detail,
        List<ElementId> elements,
        Optional<Duration> time) {
    /** A value in the unit shown. */
    record Amount(double value, int decimals, String unit) {
        static Amount of(double value, int decimals, Unit unit) {
            return new Amount(unit.fromModel(value), decimals, unit.symbol());
        }

        static Amount percent(double share, int decimals) {
            return new Amount(100 * share, decimals, "%");
        }

        String text() {
            return (Numerals.ofUser().grouped(value, decimals) + " " + unit).strip();
        }
    }
}
