package org.waterloop.desktop.tables;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ProblemException;

/** A table that the user can filter, sort and give other columns. */
abstract class Adjustable {
    private final StringProperty filter = new SimpleStringProperty("");
    private final StringProperty filterRefusal = new SimpleStringProperty("");
    private final ColumnChoices choices;
    private Optional<RowOrder> order = Optional.empty();

    Adjustable(ColumnChoices choices) {
        this.choices = choices;
        filter.subscribe((before, now) -> update());
    }

    abstract ColumnChoices.Range range();

    /** Brings rows and columns in line with what is asked. */
    abstract void update();

    StringProperty filter() {
        return filter;
    }

    /** Why the filter is not applied; empty if it is. */
    ObservableValue<String> filterRefusal() {
        return filterRefusal;
    }

    Optional<RowOrder> order() {
        return order;
    }

    void sortBy(Optional<RowOrder> wanted) {
        if (!wanted.equals(order)) {
            order = wanted;
            update();
        }
    }

    List<Column> chosenColumns() {
        return choices.shown(range());
    }

    void chooseColumns(List<Column> wanted) {
        choices.choose(range(), wanted);
        update();
    }

    /** The standard columns, with all rows in their own order. */
    void restoreDefault() {
        choices.forget(range());
        order = Optional.empty();
        filter.set("");
        update();
    }

    /** A filter that cannot be understood lets everything pass. */
    Filter.Condition condition() {
        try {
            Filter.Condition condition = Filter.parse(filter.get(), chosenColumns(), range().offered());
            filterRefusal.set("");
            return condition;
        } catch (ProblemException refused) {
            filterRefusal.set(refused.problems().get(0).message().text());
            return (now, row) -> true;
        }
    }

    /** For below a title on paper, so that a reader knows that rows are left out. */
    String caption(String start) {
        return filter.get().isBlank() || !filterRefusal.get().isEmpty()
                ? start
                : (start.isEmpty() ? "" : start + " · ")
                        + Messages.get("tables.filtered", filter.get().strip());
    }
}
