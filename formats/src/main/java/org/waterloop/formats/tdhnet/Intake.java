package org.waterloop.formats.tdhnet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Adoption;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Remarks;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Table;
import org.waterloop.model.Units;

/** The network of a file while it is being read, with the lines that each element came from. */
final class Intake {
    private record Origin(ElementId element, DataLine line) {}

    private final DataFile file;
    private final Notebook notes;
    private final Units units;
    private final Map<Table<?>, Map<String, Element>> tables = new HashMap<>();
    private final List<Origin> origins = new ArrayList<>();
    private final Map<Boolean, List<ElementId>> flagged = Map.of(true, new ArrayList<>(), false, new ArrayList<>());

    Intake(DataFile file, Notebook notes, Units units) {
        this.file = file;
        this.notes = notes;
        this.units = units;
    }

    /** The records of a section by their first field. One without a key, or with that of another, is reported and left out. */
    Map<String, DataLine> keyed(Heading heading, String noun) {
        Map<String, DataLine> records = new LinkedHashMap<>();
        for (DataLine line : file.networkRecords(heading)) {
            DataLine earlier = line.has(0) ? records.putIfAbsent(line.text(0), line) : null;
            if (!line.has(0)) {
                line.expected(0, Message.of("the name of a {0}", Message.of(noun)));
            } else if (earlier != null) {
                line.error("there is already a {0} named {1}, at {2}", Message.of(noun), line.text(0), earlier.place());
            }
        }
        return records;
    }

    /** The points of each owner, which their first field names. */
    Map<String, List<DataLine>> points(Heading heading, Set<String> owners, String noun) {
        Map<String, List<DataLine>> points = new HashMap<>();
        for (DataLine line : file.networkRecords(heading)) {
            if (owners.contains(line.text(0))) {
                points.computeIfAbsent(line.text(0), owner -> new ArrayList<>()).add(line);
            } else {
                missing(line, 0, noun);
            }
        }
        return points;
    }

    static void missing(DataLine line, int index, String noun) {
        if (line.has(index)) {
            line.error("{0} {1} does not exist", Message.of(noun), line.text(index));
        } else {
            line.expected(index, Message.of("the name of a {0}", Message.of(noun)));
        }
    }

    Units units() {
        return units;
    }

    /** In the model's units. */
    double value(DataLine line, int index, String what, Dimension dimension) {
        return units.toModel(dimension, line.number(index, what));
    }

    /** The same for a field that is 0 when left out. */
    double optional(DataLine line, int index, String what, Dimension dimension) {
        return line.has(index) ? value(line, index, what, dimension) : 0;
    }

    /** The same for a field in which 0 means that there is none. */
    @Nullable
    Double unlessZero(DataLine line, int index, String what, Dimension dimension) {
        double value = optional(line, index, what, dimension);
        return value == 0 ? null : value;
    }

    Remarks remarks(DataLine line, int index) {
        return notes.remarks(line, index);
    }

    void outputFlag(DataLine line, int index, ElementId element) {
        if (line.text(index).equals("0") || line.text(index).equals("1")) {
            Objects.requireNonNull(flagged.get(line.text(index).equals("1"))).add(element);
        }
    }

    /** Adds an element, or replaces its namesake. A mistake on any of the lines counts as the element's. */
    <T extends Element> void put(Table<T> table, T element, List<DataLine> lines) {
        tables.computeIfAbsent(table, unused -> new LinkedHashMap<>()).put(element.id(), element);
        trace(table, element.id(), lines);
    }

    void trace(Table<?> table, String name, List<DataLine> lines) {
        lines.forEach(line -> origins.add(new Origin(new ElementId(table, name), line)));
    }

    <T extends Element> @Nullable T find(Table<T> table, String name) {
        return table.type().cast(tables.getOrDefault(table, Map.of()).get(name));
    }

    Model build(Options options) {
        ReportContent content = ReportContent.NONE;
        for (boolean flag : List.of(true, false)) {
            content = content.withFlag(Objects.requireNonNull(flagged.get(flag)), flag);
        }
        Model model = Model.empty().withOptions(options.with(Options.REPORT_CONTENT, content));
        for (Table<?> table : tables.keySet()) {
            model = with(model, table);
        }
        return model;
    }

    private <T extends Element> Model with(Model model, Table<T> table) {
        return model.withAll(
                table,
                Objects.requireNonNull(tables.get(table)).values().stream()
                        .map(table.type()::cast)
                        .toList());
    }

    void place(Adoption adoption) {
        origins.forEach(origin -> adoption.place(
                origin.element(), origin.line().line(), origin.line().isFaulty()));
    }
}
