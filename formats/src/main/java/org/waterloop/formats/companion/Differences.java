package org.waterloop.formats.companion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Element;
import org.waterloop.model.Elements;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** The lines that turn the model in a format's own files into the one that is wanted; {@link Amender} applies them. */
final class Differences {
    static final String OPTION = "option";
    static final String ORDER = "order";
    static final String BACKDROP = "backdrop";
    static final String VERTICES = "vertices";
    static final String WHOLE = "whole";

    /** Precedes what the format's own files say, by which it is seen when another program has changed them. */
    static final String OVER = "over";

    private Differences() {}

    static List<String> between(Model base, Model wanted) {
        List<String> lines = new ArrayList<>();
        for (Option<?> option : Options.all()) {
            Object old = base.options().find(option).orElse(null);
            compare(
                    OPTION + " " + option.key(),
                    old,
                    wanted.options().find(option).orElse(null),
                    lines);
        }
        for (Table<?> table : Table.all()) {
            compareTable(table, base.all(table), wanted.all(table), lines);
        }
        for (Series<?> series : Series.ALL) {
            compareItems(
                    series.keyword(), series.items().apply(base), series.items().apply(wanted), lines);
        }
        compare(BACKDROP, base.drawing().backdrop(), wanted.drawing().backdrop(), lines);
        return lines;
    }

    private static void compare(String address, @Nullable Object old, @Nullable Object wanted, List<String> lines) {
        if (!Likeness.holds(old, wanted)) {
            lines.add(line(address, wanted, Likeness.isEmpty(old) ? null : old));
        }
    }

    private static String line(String address, @Nullable Object wanted, @Nullable Object old) {
        return address + " " + ValueWriter.text(wanted) + (old == null ? "" : " " + OVER + " " + ValueWriter.text(old));
    }

    private static void compareTable(Table<?> table, Elements<?> base, Elements<?> wanted, List<String> lines) {
        List<Element> result = new ArrayList<>();
        for (Element old : base) {
            Element element = wanted.find(old.id()).orElse(null);
            if (element != null) {
                result.add(element);
            }
            if (!Likeness.holds(old, element)) {
                lines.addAll(changes(table.key() + " " + ValueWriter.text(old.id()) + " ", old, element));
            }
        }
        for (Element element : wanted) {
            if (!base.has(element.id())) {
                result.add(element);
                lines.add(line(table.key() + " " + ValueWriter.text(element.id()) + " " + WHOLE, element, null));
            }
        }
        if (!namesByKind(result).equals(namesByKind(wanted))) {
            lines.add(line(
                    ORDER + " " + table.key(), wanted.stream().map(Element::id).toList(), null));
        }
    }

    /** Files have a section for each kind, so only the order within a kind is kept. */
    private static Map<Class<?>, List<String>> namesByKind(List<? extends Element> elements) {
        Map<Class<?>, List<String>> names = new HashMap<>();
        for (Element element : elements) {
            names.computeIfAbsent(element.getClass(), kind -> new ArrayList<>()).add(element.id());
        }
        return names;
    }

    /** Field by field where that is enough, so that the rest of the element follows the format's own files. */
    private static List<String> changes(String address, Element old, @Nullable Element wanted) {
        List<String> lines = new ArrayList<>();
        if (wanted != null && old.getClass().isInstance(wanted)) {
            Element reached = old;
            for (Field<?> field : Fields.of(wanted)) {
                reached = copy(field, reached, wanted, address, lines);
            }
            if (reached instanceof Link link && wanted instanceof Link other) {
                compare(
                        address + VERTICES,
                        link.route().vertices(),
                        other.route().vertices(),
                        lines);
                reached = link.withRoute(other.route());
            }
            if (Likeness.holds(reached, wanted)) {
                return lines;
            }
        }
        return List.of(line(address + WHOLE, wanted, old));
    }

    private static <V> Element copy(
            Field<V> field, Element element, Element wanted, String address, List<String> lines) {
        V value = field.read(wanted);
        if (!field.appliesTo(element) || Likeness.holds(field.read(element), value)) {
            return element;
        }
        compare(address + field.key(), field.read(element), value, lines);
        return field.write(element, value);
    }

    /** Items are put in at their place, counted from 1, or over an item that only stands in for them. */
    private static void compareItems(String keyword, List<?> base, List<?> wanted, List<String> lines) {
        int next = 0;
        for (int index = 0; index < wanted.size(); index++) {
            Object old = next < base.size() ? base.get(next) : null;
            if (Likeness.holds(old, wanted.get(index))) {
                next++;
                continue;
            }
            boolean replaces = old != null
                    && wanted.subList(index, wanted.size()).stream().noneMatch(item -> Likeness.holds(old, item));
            lines.add(line(keyword + " " + (index + 1), wanted.get(index), replaces ? old : null));
            next += replaces ? 1 : 0;
        }
        for (Object surplus : base.subList(next, base.size())) {
            lines.add(line(keyword + " " + (wanted.size() + 1), null, surplus));
        }
    }
}
