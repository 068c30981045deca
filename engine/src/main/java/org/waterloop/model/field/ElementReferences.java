package org.waterloop.model.field;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Change;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Scenario;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.Value;
import org.waterloop.model.ValueType;

/** The references within one element of any kind. It is thorough, and too slow for all nodes and links of a network. */
final class ElementReferences {
    /** The tables, other than nodes, links and isolation valves, whose elements name others. */
    static final List<Table<?>> TABLES = List.of(Table.GROUPS, Table.STATIONS, Table.SITUATIONS, Table.SCENARIOS);

    private ElementReferences() {}

    static Element rename(Element element, References.Renamer renamer) {
        Element changed = element;
        for (Field<?> field : Fields.of(element)) {
            changed = References.rename(changed, field, renamer);
        }
        if (changed instanceof Junction junction) {
            return renameGroups(junction, renamer);
        }
        if (changed instanceof Station station) {
            return station.withParts(station.parts().stream()
                    .map(part -> renamer.nameFor(new ElementId(Table.STATIONS, part)))
                    .toList());
        }
        if (changed instanceof ChangeSituation situation) {
            return situation.withValues(situation.values().stream()
                    .map(value -> rename(value, renamer))
                    .toList());
        }
        if (changed instanceof Scenario scenario) {
            return scenario.withChanges(scenario.changes().stream()
                    .map(change -> rename(change, renamer))
                    .toList());
        }
        return changed;
    }

    /** A group is named in plain text, since it need not be declared. */
    static Junction renameGroups(Junction junction, References.Renamer renamer) {
        Junction changed = junction.withGroup(group(junction.group(), renamer))
                .withDemands(junction.demands().stream()
                        .map(demand -> demand.withGroup(group(demand.group(), renamer)))
                        .toList());
        return changed.equals(junction) ? junction : changed;
    }

    private static String group(String name, References.Renamer renamer) {
        return name.isEmpty() ? name : renamer.nameFor(new ElementId(Table.GROUPS, name));
    }

    private static NewValue rename(NewValue value, References.Renamer renamer) {
        return value.kind()
                .table()
                .map(table -> value.withTarget(renamer.nameFor(new ElementId(table, value.target()))))
                .orElse(value);
    }

    private static Change rename(Change change, References.Renamer renamer) {
        if (change instanceof Change.OfField set) {
            Optional<Table<?>> table = Fields.withKey(set.field()).flatMap(ElementReferences::tableNamedBy);
            return new Change.OfField(rename(set.element(), renamer), set.field(), rename(set.value(), table, renamer));
        }
        if (change instanceof Change.OfOption set) {
            Optional<Table<?>> table = Options.withKey(set.option()).flatMap(option -> tableOf(option.type()));
            return new Change.OfOption(set.option(), rename(set.value(), table, renamer));
        }
        if (change instanceof Change.Put put) {
            String name =
                    renamer.nameFor(new ElementId(put.table(), put.element().id()));
            return new Change.Put(put.table(), rename(put.element(), renamer).withId(name));
        }
        if (change instanceof Change.Removal removal) {
            return new Change.Removal(rename(removal.element(), renamer));
        }
        if (change instanceof Change.OfVertices course) {
            return new Change.OfVertices(renamer.nameFor(ElementId.link(course.link())), course.vertices());
        }
        if (change instanceof Change.OfOrder order) {
            return new Change.OfOrder(
                    order.table(),
                    order.names().stream()
                            .map(name -> renamer.nameFor(new ElementId(order.table(), name)))
                            .toList());
        }
        if (change instanceof Change.OfControls list) {
            return new Change.OfControls(list.controls().stream()
                    .map(control -> References.rename(control, renamer))
                    .toList());
        }
        return new Change.OfRules(((Change.OfRules) change)
                .rules().stream().map(rule -> References.rename(rule, renamer)).toList());
    }

    private static ElementId rename(ElementId id, References.Renamer renamer) {
        return new ElementId(id.table(), renamer.nameFor(id));
    }

    private static @Nullable Value rename(@Nullable Value value, Optional<Table<?>> table, References.Renamer renamer) {
        if (value instanceof Value.Report report) {
            return new Value.Report(References.rename(report.value(), renamer));
        }
        return value instanceof Value.Text name && !name.value().isEmpty() && table.isPresent()
                ? new Value.Text(renamer.nameFor(new ElementId(table.get(), name.value())))
                : value;
    }

    private static Optional<Table<?>> tableNamedBy(Field<?> field) {
        boolean group = field.equals(NodeFields.GROUP)
                || DemandFields.categoryOf(field).stream()
                        .anyMatch(category -> DemandFields.of(category).group().equals(field));
        return group ? Optional.of(Table.GROUPS) : tableOf(field.type());
    }

    private static Optional<Table<?>> tableOf(ValueType<?> type) {
        return type instanceof ValueType.Reference reference ? Optional.of(reference.table()) : Optional.empty();
    }
}
