package org.waterloop.desktop.tables;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.job.Jobs;

/** A table about the selection. It is worked out in the background, and only while its tab is open. */
abstract class ListingTable extends Adjustable {
    private final ObjectProperty<Listing> listing = new SimpleObjectProperty<>(Listing.EMPTY);
    private final Refresher<Listing> refresher;
    private boolean open;

    ListingTable(ColumnChoices choices, Jobs jobs) {
        super(choices);
        refresher = new Refresher<>(jobs, listing::set);
    }

    /** What the background is to do; empty if there is nothing to list. */
    abstract Optional<Supplier<Listing>> work();

    ObservableValue<Listing> listing() {
        return listing;
    }

    void setOpen(boolean wanted) {
        open = wanted;
        update();
    }

    @Override
    final void update() {
        Optional<Supplier<Listing>> work = open ? work() : Optional.empty();
        Optional<RowOrder> by = order();
        if (work.isPresent()) {
            refresher.request(() -> work.get().get().sorted(by));
        } else {
            refresher.discard();
            listing.set(Listing.EMPTY);
        }
    }
}
