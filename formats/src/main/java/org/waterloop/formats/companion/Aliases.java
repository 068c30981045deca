package org.waterloop.formats.companion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.field.References;

/** Other names for some elements of a model. */
public record Aliases(Map<ElementId, String> names) {
    /** The elements get their other names, and so does all that refers to them. */
    public Model applyTo(Model model) {
        if (names.isEmpty()) {
            return model;
        }
        Model renamed = References.rename(model, id -> names.getOrDefault(id, id.name()));
        for (Table<?> table : Table.all()) {
            renamed = rename(renamed, table);
        }
        return renamed;
    }

    private <T extends Element> Model rename(Model model, Table<T> table) {
        List<T> elements = new ArrayList<>(model.all(table));
        elements.replaceAll(element -> {
            String name = names.get(new ElementId(table, element.id()));
            return name == null ? element : table.type().cast(element.withId(name));
        });
        return model.withAll(table, elements);
    }

    /** The way back, for those elements that a model has under their other name. */
    public Aliases reversedFor(Model written) {
        Map<ElementId, String> reversed = new LinkedHashMap<>();
        names.forEach((id, name) -> {
            if (written.all(id.table()).has(name)) {
                reversed.put(new ElementId(id.table(), name), id.name());
            }
        });
        return new Aliases(reversed);
    }
}
