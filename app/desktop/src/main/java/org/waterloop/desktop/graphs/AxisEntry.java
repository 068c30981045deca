package org.waterloop.desktop.graphs;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.Limits;
import org.waterloop.figures.number.Numerals;

/** The two ends of an axis while they are being typed. An empty end follows the data. */
final class AxisEntry {
    private static final double LARGEST = 1e12;

    private final StringProperty low;
    private final StringProperty high;
    private final ObservableValue<String> refusal;

    AxisEntry(Limits limits) {
        low = new SimpleStringProperty(Numerals.ofUser().exact(limits.low()));
        high = new SimpleStringProperty(Numerals.ofUser().exact(limits.high()));
        refusal = Bindings.createStringBinding(this::objection, low, high);
    }

    StringProperty low() {
        return low;
    }

    StringProperty high() {
        return high;
    }

    /** Empty while the ends can be used. */
    ObservableValue<String> refusal() {
        return refusal;
    }

    Limits limits() {
        return new Limits(number(low.get()), number(high.get()));
    }

    private String objection() {
        for (String text : List.of(low.get(), high.get())) {
            if (!text.isBlank() && Double.isNaN(number(text))) {
                return Messages.get("graphs.axis.noNumber", text.strip());
            }
        }
        return limits().low() >= limits().high() ? Messages.get("graphs.axis.order") : "";
    }

    private static double number(String text) {
        double value = Numerals.ofUser().parse(text).orElse(Double.NaN);
        return Math.abs(value) < LARGEST ? value : Double.NaN;
    }
}
