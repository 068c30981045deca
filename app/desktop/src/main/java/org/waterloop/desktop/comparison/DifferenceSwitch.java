package org.waterloop.desktop.comparison;

import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import org.waterloop.desktop.map.ColourCoding;

/** Whether the map is coloured by differences, which it is not while a study or a query covers it with its own colours. */
final class DifferenceSwitch {
    private final BooleanProperty wanted;
    private final ColourCoding colours;
    private final BooleanExpression on;

    DifferenceSwitch(BooleanProperty wanted, ColourCoding colours) {
        this.wanted = wanted;
        this.colours = colours;
        on = wanted.and(colours.isCovered().not());
    }

    BooleanExpression isOn() {
        return on;
    }

    void toggle() {
        boolean asked = !on.get();
        wanted.set(asked);
        if (asked) {
            colours.overrule();
        }
    }
}
