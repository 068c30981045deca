package org.waterloop.desktop.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Who names the patterns or curves of one table. */
final class Usage {
    private final Table<?> table;
    private final Map<String, List<Use>> uses = new HashMap<>();
    private final Options options;
    private final Elements<Station> stations;

    /** A field of a node or link. An empty one follows the default pattern, and so is not written. */
    private record Use(ElementId user, Field<String> field, boolean written) {}

    Usage(Model model, Table<?> table) {
        this.table = table;
        this.options = model.options();
        this.stations = model.all(Table.STATIONS);
        List<Field<String>> fields = referring(Fields.all());
        Map<Integer, List<Field<String>>> ofCategory = new HashMap<>();
        String standard = table.equals(Table.PATTERNS)
                ? options.find(Options.DEFAULT_PATTERN).orElse(null)
                : null;
        for (Node node : model.nodes()) {
            note(ElementId.node(node.id()), node, fields, null);
            int categories =
                    node instanceof Junction junction ? junction.demands().size() : 0;
            for (int category = 0; category < categories; category++) {
                List<Field<String>> ofDemand = ofCategory.computeIfAbsent(
                        category, index -> referring(DemandFields.of(index).all()));
                note(ElementId.node(node.id()), node, ofDemand, standard);
            }
        }
        model.links().forEach(link -> note(ElementId.link(link.id()), link, fields, null));
        stations.forEach(station -> note(new ElementId(Table.STATIONS, station.id()), station, fields, null));
    }

    @SuppressWarnings("unchecked") // A reference is a ValueType<String>.
    private List<Field<String>> referring(List<Field<?>> fields) {
        return fields.stream()
                .filter(field -> refersHere(field.type()))
                .map(field -> (Field<String>) field)
                .toList();
    }

    private boolean refersHere(ValueType<?> type) {
        return type instanceof ValueType.Reference reference
                && reference.table().equals(table);
    }

    private void note(ElementId id, Element element, List<Field<String>> fields, @Nullable String standard) {
        for (Field<String> field : fields) {
            String written = field.read(element);
            String name = written == null ? standard : written;
            if (name != null) {
                uses.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Use(id, field, written != null));
            }
        }
    }

    /** Each node, link or station once. */
    List<ElementId> elements(String name) {
        return Stream.concat(
                        uses.getOrDefault(name, List.of()).stream().map(Use::user),
                        holders(name).map(holder -> new ElementId(table, holder.id())))
                .distinct()
                .toList();
    }

    /** A station is also used by those of which it is a part. */
    private Stream<Station> holders(String name) {
        return stations.stream()
                .filter(station ->
                        table.equals(Table.STATIONS) && station.parts().contains(name));
    }

    private static Edit withSuccessor(Station holder, String name, @Nullable String successor) {
        return new Edit.Replace(
                Table.STATIONS,
                holder.withParts(holder.parts().stream()
                        .flatMap(part -> Stream.ofNullable(part.equals(name) ? successor : part))
                        .filter(part -> !part.equals(holder.id()))
                        .distinct()
                        .toList()));
    }

    @SuppressWarnings("unchecked") // A reference is a ValueType<String>.
    List<Option<String>> options(String name) {
        return Options.all().stream()
                .filter(option -> refersHere(option.type()))
                .map(option -> (Option<String>) option)
                .filter(option -> options.find(option).equals(Optional.of(name)))
                .toList();
    }

    /** The edits after which all that named it name the successor, or nothing. */
    List<Edit> handOver(String name, @Nullable String successor) {
        Stream<Edit> references = Stream.<Edit>concat(
                uses.getOrDefault(name, List.of()).stream()
                        .filter(Use::written)
                        .map(use -> new Edit.SetField<>(use.user(), use.field(), successor)),
                options(name).stream().map(option -> new Edit.SetOption<>(option, successor)));
        return Stream.concat(references, holders(name).map(holder -> withSuccessor(holder, name, successor)))
                .toList();
    }
}
