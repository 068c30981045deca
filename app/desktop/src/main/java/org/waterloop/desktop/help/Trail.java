package org.waterloop.desktop.help;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The places that the reader has been to, for going back and forward. */
final class Trail {
    private final ObservableList<Visit> behind = FXCollections.observableArrayList();
    private final ObservableList<Visit> ahead = FXCollections.observableArrayList();
    private Place place = Place.HOME;
    private boolean started;

    /** A place, and how many pixels down its page the reader was on leaving it. */
    record Visit(Place place, double scrolled) {}

    Place place() {
        return place;
    }

    ObservableValue<Boolean> isAtStart() {
        return Bindings.isEmpty(behind);
    }

    ObservableValue<Boolean> isAtEnd() {
        return Bindings.isEmpty(ahead);
    }

    void goTo(Place next, double scrolled) {
        if (started && !next.equals(place)) {
            behind.add(new Visit(place, scrolled));
            ahead.clear();
        }
        started = true;
        place = next;
    }

    Optional<Visit> back(double scrolled) {
        return step(behind, ahead, scrolled);
    }

    Optional<Visit> forward(double scrolled) {
        return step(ahead, behind, scrolled);
    }

    private Optional<Visit> step(List<Visit> from, List<Visit> to, double scrolled) {
        if (from.isEmpty()) {
            return Optional.empty();
        }
        to.add(new Visit(place, scrolled));
        Visit visit = from.remove(from.size() - 1);
        place = visit.place();
        return Optional.of(visit);
    }
}
