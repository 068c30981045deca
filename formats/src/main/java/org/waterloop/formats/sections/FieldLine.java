package org.waterloop.formats.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Element;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/**
 * A line that gives one number of one element, such as {@code BULK pipe -0.5}.
 *
 * @param keywords those before the name of the element, if any
 */
public record FieldLine<T extends Element>(String section, List<String> keywords, Table<T> table, Field<Double> field) {
    public static final String REACTIONS = "REACTIONS";

    /** The lines that ALEID and EPANET have in common. */
    public static final List<FieldLine<?>> QUALITY = List.of(
            new FieldLine<>("QUALITY", List.of(), Table.NODES, NodeFields.INITIAL_QUALITY),
            new FieldLine<>(REACTIONS, List.of("BULK"), Table.LINKS, LinkFields.BULK_COEFFICIENT),
            new FieldLine<>(REACTIONS, List.of("WALL"), Table.LINKS, LinkFields.WALL_COEFFICIENT),
            new FieldLine<>(REACTIONS, List.of("TANK"), Table.NODES, NodeFields.TANK_COEFFICIENT));

    /** The rows of the section that are of this kind, and not yet read. */
    public List<Row> rows(Draft draft) {
        List<Row> rows = new ArrayList<>();
        for (Row row : draft.rows(section)) {
            if (row.key() == null && row.startsWith(keywords)) {
                rows.add(row);
            }
        }
        return rows;
    }

    public void read(Row row) {
        int at = keywords.size();
        T element = row.draft().names(table).named(row, at);
        row.claim(keyOf(element == null ? row.word(at) : element.id()));
        double value = row.value(at + 1, field);
        row.endsAt(at + 2);
        if (element != null && !set(row, element, value)) {
            row.notice(
                    "{0} has no {1}, so the line is not used",
                    element.id(), Message.of(field.label().toLowerCase(Locale.ROOT)));
        }
    }

    /** False if the element has no such field. */
    public boolean set(Row row, T element, double value) {
        if (field.appliesTo(element)) {
            row.draft().names(table).replace(table.type().cast(field.write(element, value)));
        }
        return field.appliesTo(element);
    }

    private String keyOf(String name) {
        return String.join("", keywords) + " " + name;
    }

    /** Without a line, an optional field is empty and any other is 0. */
    public Block block(Model model, Units units) {
        return Block.unordered(section, model.all(table).stream().flatMap(element -> {
            Double value = field.read(element);
            if (value == null || (value == 0 && !field.isOptional())) {
                return Stream.empty();
            }
            // In quotes, a node of this name is not taken for the keyword.
            boolean likeKeyword = keywords.isEmpty() && field.isOptional() && Words.matches(element.id(), "GLOBAL");
            Phrase phrase = Phrase.of(keywords)
                    .and(likeKeyword ? '"' + element.id() + '"' : Words.quote(element.id()))
                    .and(Numbers.format(units.fromModel(field.dimension(), value)));
            return Stream.of(Entry.of(keyOf(element.id()), phrase));
        }));
    }
}
