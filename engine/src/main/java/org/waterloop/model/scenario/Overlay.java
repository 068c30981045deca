package org.waterloop.model.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Change;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Value;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Lays scenarios over a model, with one pass over each table that they touch. */
final class Overlay {
    private final Map<Table<?>, Map<String, Element>> tables = new HashMap<>();
    private final Map<String, Optional<Field<?>>> fields = new HashMap<>();
    private final List<Problem> misfits = new ArrayList<>();
    private Model model;

    Overlay(Model base) {
        model = base;
    }

    void lay(Scenario scenario) {
        ElementId id = new ElementId(Table.SCENARIOS, scenario.id());
        for (Change change : scenario.changes()) {
            if (!apply(change)) {
                Object subject =
                        change.subject().<Object>map(element -> element).orElse(Message.of("the options"));
                misfits.add(Problem.warning("{0} has a change to {1} that no longer fits, and is left out", id, subject)
                        .about(id));
            }
        }
    }

    Variant result() {
        Model result = model;
        for (Table<?> table : tables.keySet()) {
            result = withTable(result, table);
        }
        return new Variant(result, misfits.stream().distinct().toList());
    }

    private <T extends Element> Model withTable(Model result, Table<T> table) {
        return result.withAll(
                table, elements(table).values().stream().map(table.type()::cast).toList());
    }

    private Map<String, Element> elements(Table<?> table) {
        return tables.computeIfAbsent(table, unused -> {
            Map<String, Element> elements =
                    new LinkedHashMap<>(2 * model.all(table).size());
            model.all(table).forEach(element -> elements.put(element.id(), element));
            return elements;
        });
    }

    /** Tells whether the change fitted. */
    private boolean apply(Change change) {
        if (change instanceof Change.OfField set) {
            return fields.computeIfAbsent(set.field(), Fields::withKey)
                    .map(field -> set(set.element(), field, set.value()))
                    .orElse(false);
        } else if (change instanceof Change.OfOption set) {
            return Options.withKey(set.option())
                    .map(option -> set(option, set.value()))
                    .orElse(false);
        } else if (change instanceof Change.Put put) {
            return !put.table().equals(Table.SCENARIOS)
                    && put.table().type().isInstance(put.element())
                    && put(put.table(), put.element());
        } else if (change instanceof Change.OfVertices course) {
            return elements(Table.LINKS).get(course.link()) instanceof Link link
                    && put(Table.LINKS, link.withRoute(link.route().withVertices(course.vertices())));
        } else if (change instanceof Change.Removal removal) {
            elements(removal.element().table()).remove(removal.element().name());
        } else if (change instanceof Change.OfOrder order) {
            Map<String, Element> present = elements(order.table());
            Map<String, Element> ordered = new LinkedHashMap<>();
            order.names().stream().filter(present::containsKey).forEach(name -> ordered.put(name, present.get(name)));
            ordered.putAll(present);
            tables.put(order.table(), ordered);
        } else if (change instanceof Change.OfControls list) {
            model = model.withControls(list.controls());
        } else {
            model = model.withRules(((Change.OfRules) change).rules());
        }
        return true;
    }

    private boolean put(Table<?> table, Element element) {
        elements(table).put(element.id(), element);
        return true;
    }

    private <V> boolean set(ElementId id, Field<V> field, @Nullable Value stored) {
        Element element = elements(id.table()).get(id.name());
        V value = stored == null ? null : Values.unwrap(stored, field.type()).orElse(null);
        boolean fits = value != null || (stored == null && field.isOptional());
        return fits && element != null && field.appliesTo(element) && put(id.table(), field.write(element, value));
    }

    private <V> boolean set(Option<V> option, @Nullable Value stored) {
        V value = stored == null ? null : Values.unwrap(stored, option.type()).orElse(null);
        if (stored != null && value == null) {
            return false;
        }
        model = model.withOptions(model.options().with(option, value));
        return true;
    }
}
