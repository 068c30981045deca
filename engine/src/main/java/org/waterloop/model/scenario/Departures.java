package org.waterloop.model.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Change;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Works out a scenario's changes anew, for just those parts of its model that an edit has touched. */
final class Departures {
    private final Model parent;
    private final Model before;
    private final Model after;

    /** In order of first appearance, which for added elements is their order in the table. */
    private final Map<ElementId, List<Change>> ofElements = new LinkedHashMap<>();

    private final List<Change> others = new ArrayList<>();

    private Departures(Model parent, Model before, Model after) {
        this.parent = parent;
        this.before = before;
        this.after = after;
    }

    /** The scenario that gives the model {@code after}, where the present one gives {@code before}. */
    static Scenario follow(Scenario scenario, Model parent, Model before, Model after) {
        Departures departures = new Departures(parent, before, after);
        for (Change change : scenario.changes()) {
            change.subject()
                    .map(id -> departures.ofElements.computeIfAbsent(id, unused -> new ArrayList<>()))
                    .orElse(departures.others)
                    .add(change);
        }
        List<Table<?>> touched = Table.all().stream()
                .filter(table -> !before.all(table).equals(after.all(table)))
                .toList();
        touched.forEach(departures::followTable);
        departures.followOptionsAndLists();
        // The order of nodes and links means nothing, and would be a list of all their names.
        touched.stream()
                .filter(table -> !table.equals(Table.NODES) && !table.equals(Table.LINKS))
                .forEach(table -> departures.followOrder(scenario, table));
        return scenario.withChanges(departures.changes());
    }

    private List<Change> changes() {
        return Stream.concat(ofElements.values().stream().flatMap(List::stream), others.stream())
                .toList();
    }

    private void followTable(Table<?> table) {
        for (Element old : before.all(table)) {
            if (!after.all(table).has(old.id())) {
                ElementId id = new ElementId(table, old.id());
                ofElements.put(id, parent.all(table).has(old.id()) ? List.of(new Change.Removal(id)) : List.of());
            }
        }
        for (Element element : after.all(table)) {
            Element old = before.all(table).find(element.id()).orElse(null);
            if (!Objects.equals(old, element)) {
                ElementId id = new ElementId(table, element.id());
                ofElements.put(id, changesOf(id, old, element));
            }
        }
    }

    /** Field by field where that is enough, so that the rest of the element goes on following the parent. */
    private List<Change> changesOf(ElementId id, @Nullable Element old, Element wanted) {
        List<Change> whole = List.of(new Change.Put(id.table(), wanted));
        Element reached = parent.find(id).filter(wanted.getClass()::isInstance).orElse(null);
        if (reached == null) {
            return whole;
        }
        List<Change> changes = new ArrayList<>();
        if (reached instanceof Junction junction) {
            for (int category = junction.demands().size() - 1;
                    category >= ((Junction) wanted).demands().size();
                    category--) {
                reached = override(id, DemandFields.of(category).average(), reached, wanted, changes);
            }
        }
        for (Field<?> field : Fields.of(wanted)) {
            if (field.appliesTo(reached)
                    && (differ(field, reached, wanted) || staysOverridden(id, field, old, wanted))) {
                reached = override(id, field, reached, wanted, changes);
            }
        }
        if (reached instanceof Link link
                && wanted instanceof Link other
                && !link.route().equals(other.route())) {
            changes.add(new Change.OfVertices(id.name(), other.route().vertices()));
            reached = link.withRoute(link.route().withVertices(other.route().vertices()));
        }
        return reached.equals(wanted) ? changes : whole;
    }

    /** An override that the parent has since come to agree with is still the user's wish. */
    private boolean staysOverridden(ElementId id, Field<?> field, @Nullable Element old, Element wanted) {
        return old != null
                && !differ(field, old, wanted)
                && ofElements.getOrDefault(id, List.of()).stream()
                        .anyMatch(change -> change instanceof Change.OfField set
                                && set.field().equals(field.key()));
    }

    private static boolean differ(Field<?> field, Element one, Element other) {
        return !Objects.equals(field.read(one), field.read(other));
    }

    private static <V> Element override(
            ElementId id, Field<V> field, Element element, Element wanted, List<Change> changes) {
        V value = field.read(wanted);
        changes.add(new Change.OfField(id, field.key(), Values.wrap(value)));
        return field.write(element, value);
    }

    private void followOptionsAndLists() {
        for (Option<?> option : Options.all()) {
            follow(
                    model -> model.options().find(option),
                    change -> change instanceof Change.OfOption set
                            && set.option().equals(option.key()),
                    new Change.OfOption(
                            option.key(),
                            Values.wrap(after.options().find(option).orElse(null))));
        }
        follow(Model::controls, Change.OfControls.class::isInstance, new Change.OfControls(after.controls()));
        follow(Model::rules, Change.OfRules.class::isInstance, new Change.OfRules(after.rules()));
    }

    private void follow(Function<Model, ?> part, Predicate<Change> isAbout, Change change) {
        if (!part.apply(before).equals(part.apply(after))) {
            others.removeIf(isAbout);
            if (!part.apply(parent).equals(part.apply(after))) {
                others.add(change);
            }
        }
    }

    private void followOrder(Scenario scenario, Table<?> table) {
        others.removeIf(change ->
                change instanceof Change.OfOrder order && order.table().equals(table));
        Overlay overlay = new Overlay(parent);
        overlay.lay(scenario.withChanges(changes()));
        if (!overlay.result().model().all(table).equals(after.all(table))) {
            others.add(new Change.OfOrder(
                    table, after.all(table).stream().map(Element::id).toList()));
        }
    }
}
