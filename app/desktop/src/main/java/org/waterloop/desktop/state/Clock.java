package org.waterloop.desktop.state;

import java.time.Duration;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The time in the run that all views show. The window has one; it stays where it is when results are replaced. */
public final class Clock {
    private final ObjectProperty<Duration> time = new SimpleObjectProperty<>(Duration.ZERO);

    public ObservableValue<Duration> time() {
        return time;
    }

    public void set(Duration wanted) {
        if (!wanted.equals(time.get())) {
            time.set(wanted);
        }
    }
}
