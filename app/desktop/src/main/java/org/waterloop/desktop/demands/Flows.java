package org.waterloop.desktop.demands;

import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Unit;

/** Demands as the editor writes them. */
final class Flows {
    private Flows() {}

    /** With more decimals in a large unit, in which one house uses next to nothing. */
    static String number(double flow, Unit unit) {
        return Numerals.ofUser().fixed(unit.fromModel(flow), unit.size() > 0.01 ? 5 : 3);
    }

    static String withUnit(double flow, Unit unit) {
        return number(flow, unit) + " " + unit.symbol();
    }

    static String count(int count) {
        return count == 0 ? "" : Numerals.ofUser().count(count);
    }
}
