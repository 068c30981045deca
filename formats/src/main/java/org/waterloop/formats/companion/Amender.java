package org.waterloop.formats.companion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Line;
import org.waterloop.model.Drawing;
import org.waterloop.model.Element;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/**
 * Lays the lines of a companion file over a model, one by one. A line that cannot be read throws a {@link
 * ProblemException} with an error, and one that no longer fits the model throws it with a warning.
 */
final class Amender {
    private final Map<Table<?>, Map<String, Element>> tables = new HashMap<>();
    private Model model;

    Amender(Model base) {
        this.model = base;
    }

    Model result() {
        Model result = model;
        for (Table<?> table : tables.keySet()) {
            result = withTable(result, table);
        }
        return result;
    }

    private <T extends Element> Model withTable(Model result, Table<T> table) {
        return result.withAll(
                table, elements(table).values().stream().map(table.type()::cast).toList());
    }

    private Map<String, Element> elements(Table<?> table) {
        return tables.computeIfAbsent(table, unused -> {
            Map<String, Element> elements = new LinkedHashMap<>();
            model.all(table).forEach(element -> elements.put(element.id(), element));
            return elements;
        });
    }

    void apply(Line line) {
        ValueReader words = new ValueReader(line);
        for (Series<?> series : Series.ALL) {
            if (words.skip(series.keyword())) {
                setItem(series, words);
                return;
            }
        }
        if (words.skip(Differences.OPTION)) {
            setOption(words.<Option<?>>lookUp("an option", Options::withKey), words);
        } else if (words.skip(Differences.ORDER)) {
            order(words.<Table<?>>lookUp("a table", Table::withKey), words.list(String.class));
        } else if (words.skip(Differences.BACKDROP)) {
            Drawing.Backdrop backdrop = words.read(Drawing.Backdrop.class);
            checkOver(words, model.drawing().backdrop(), backdrop, more -> more.read(Drawing.Backdrop.class));
            model = model.withDrawing(model.drawing().withBackdrop(backdrop));
        } else {
            setElement(words.<Table<?>>lookUp("a table", Table::withKey), words.read(String.class), words);
        }
    }

    /** The format's own files win where they have changed since the line was written. */
    private static void checkOver(
            ValueReader words, @Nullable Object present, @Nullable Object value, Function<ValueReader, Object> reader) {
        boolean fits =
                words.skip(Differences.OVER) ? Likeness.holds(present, reader.apply(words)) : Likeness.isEmpty(present);
        words.expectEnd();
        if (!fits && !Likeness.holds(present, value)) {
            throw changedSince();
        }
    }

    static ProblemException changedSince() {
        return new ProblemException(Problem.warning(
                "this line is not used, since what it replaces was changed in the project's other files"));
    }

    private <V> void setOption(Option<V> option, ValueReader words) {
        Class<V> type = option.type().javaType();
        V value = words.optional(more -> more.read(type));
        checkOver(words, model.options().find(option).orElse(null), value, more -> more.read(type));
        model = model.withOptions(model.options().with(option, value));
    }

    private void setElement(Table<?> table, String name, ValueReader words) {
        Map<String, Element> elements = elements(table);
        Element present = elements.get(name);
        if (words.skip(Differences.WHOLE)) {
            Element element = words.optional(more -> more.read(table.type()));
            checkOver(words, present, element, more -> more.read(table.type()));
            elements.compute(name, (key, old) -> element == null ? null : element.withId(name));
        } else if (present == null) {
            throw new ProblemException(
                    Problem.warning("{0} {1} does not exist, so the line is not used", Message.of(table.noun()), name));
        } else if (present instanceof Link link && words.skip(Differences.VERTICES)) {
            List<Point> vertices = words.list(Point.class);
            checkOver(words, link.route().vertices(), vertices, more -> more.list(Point.class));
            elements.put(name, link.withRoute(link.route().withVertices(vertices)));
        } else {
            elements.put(name, withField(present, words.<Field<?>>lookUp("a field", Fields::withKey), words));
        }
    }

    private static <V> Element withField(Element element, Field<V> field, ValueReader words) {
        Class<V> type = field.type().javaType();
        V value = field.isOptional() ? words.optional(more -> more.read(type)) : words.read(type);
        if (!field.appliesTo(element)) {
            throw changedSince();
        }
        checkOver(words, field.read(element), value, more -> more.read(type));
        return field.write(element, value);
    }

    /** Elements that were added since come last. */
    private void order(Table<?> table, List<String> names) {
        Map<String, Element> present = elements(table);
        Map<String, Element> ordered = new LinkedHashMap<>();
        for (String name : names) {
            Optional.ofNullable(present.get(name)).ifPresent(element -> ordered.put(name, element));
        }
        ordered.putAll(present);
        tables.put(table, ordered);
    }

    private <T> void setItem(Series<T> series, ValueReader words) {
        List<T> items = new ArrayList<>(series.items().apply(model));
        int index = Math.max(0, Math.min(items.size(), words.read(Integer.class) - 1));
        T item = words.optional(series.reader());
        if (words.skip(Differences.OVER)) {
            T old = series.reader().apply(words);
            index = IntStream.concat(IntStream.range(index, items.size()), IntStream.range(0, index))
                    .filter(place -> Likeness.holds(items.get(place), old))
                    .findFirst()
                    .orElseThrow(Amender::changedSince);
            items.remove(index);
        }
        words.expectEnd();
        if (item != null) {
            items.add(index, item);
        }
        model = series.writer().apply(model, items);
    }
}
