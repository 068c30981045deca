package org.waterloop.desktop.graphs;

import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The measurements that the user has laid over time series, for each element and quantity. */
public final class Measurements {
    private final ObjectProperty<Map<TimeSeries.Spot, TimeSeries.Measured>> all = new SimpleObjectProperty<>(Map.of());

    /** Holds what those of another window hold. */
    public void takeOver(Measurements other) {
        all.set(other.all.get());
    }

    ObservableValue<Map<TimeSeries.Spot, TimeSeries.Measured>> all() {
        return all;
    }

    void put(TimeSeries.Spot spot, TimeSeries.Measured measured) {
        Map<TimeSeries.Spot, TimeSeries.Measured> more = new HashMap<>(all.get());
        more.put(spot, measured);
        all.set(Map.copyOf(more));
    }

    void clear() {
        all.set(Map.of());
    }
}
