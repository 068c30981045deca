package org.waterloop.desktop.library;

import java.util.Locale;
import java.util.Optional;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;

/**
 * One quantity in a {@link Grid}.
 *
 * @param limits in the model's units
 * @param whole whether it has no decimals
 */
public record GridColumn(String label, Unit unit, ValueType.Decimal limits, boolean whole) {
    public static GridColumn of(String key, ValueType.Decimal limits, Units units) {
        return new GridColumn(Messages.get(key), units.unit(limits.dimension()), limits, false);
    }

    /** Such as "Flow (m³/h)". */
    public String heading() {
        return unit.symbol().isEmpty() ? label : label + " (" + unit.symbol() + ")";
    }

    String text(double value) {
        return Numerals.ofUser().exact(unit.fromModel(value));
    }

    /** As {@link #accept}, from what was typed. */
    public double read(String typed, String row, Units units) {
        return accept(parse(typed), row, units);
    }

    static double parse(String typed) {
        return Numerals.ofUser()
                .parse(typed)
                .orElseThrow(() -> Desk.refusal(
                        "editor.notNumber", typed, Numerals.ofUser().exact(1250.5)));
    }

    /** The value for the model. Throws a {@link ProblemException} that names the row if it cannot be right. */
    double accept(double shown, String row, Units units) {
        double value = unit.toModel(shown);
        Optional<String> objection = whole && shown != Math.rint(shown)
                ? Optional.of(Messages.get("library.notWhole"))
                : limits.objection(value, units).map(Terms::sentence);
        if (objection.isPresent()) {
            throw Desk.refusal("library.badValue", row, label.toLowerCase(Locale.ROOT), objection.get());
        }
        return value;
    }
}
