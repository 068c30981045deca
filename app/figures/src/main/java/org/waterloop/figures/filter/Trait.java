package org.waterloop.figures.filter;

import java.util.List;
import java.util.Locale;
import org.waterloop.figures.measure.Situation;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/** Something of a node or link that is compared as text. */
public enum Trait {
    NAME("Name"),
    TAG("Tag"),
    FROM("From"),
    TO("To"),
    /** The English word for a link's calculated state, or else for its initial status. */
    STATUS("Status");

    private final String label;

    Trait(String label) {
        this.label = label;
    }

    static List<Trait> of(Table<?> table) {
        return table.equals(Table.NODES) ? List.of(NAME, TAG) : List.of(values());
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String label() {
        return label;
    }

    String read(Table<?> table, Situation situation, int element) {
        Model model = situation.model();
        return switch (this) {
            case NAME -> model.all(table).get(element).id();
            case TAG -> model.all(table).get(element).remarks().tag();
            case FROM -> model.links().get(element).from();
            case TO -> model.links().get(element).to();
            case STATUS ->
                situation
                        .state(element)
                        .map(LinkState::label)
                        .orElseGet(() -> model.links().get(element).status().name());
        };
    }
}
