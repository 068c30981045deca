package org.waterloop.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.model.Control;
import org.waterloop.model.Drawing;
import org.waterloop.model.Element;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;

/** A model taken apart into its records. The text of a companion file would not do, since it rounds numbers. */
record PackedModel(
        Map<String, List<Element>> tables,
        List<Control> controls,
        List<Rule> rules,
        Drawing drawing,
        Map<String, Object> options)
        implements Serializable {
    static PackedModel of(Model model) {
        Map<String, List<Element>> tables = new HashMap<>();
        Table.all().forEach(table -> tables.put(table.key(), new ArrayList<>(model.all(table))));
        Map<String, Object> options = new HashMap<>();
        Options.all()
                .forEach(option -> model.options().find(option).ifPresent(value -> options.put(option.key(), value)));
        return new PackedModel(tables, model.controls(), model.rules(), model.drawing(), options);
    }

    private Object readResolve() {
        Model.Builder builder = Model.builder().drawing(drawing);
        tables.forEach((key, elements) -> add(builder, Table.withKey(key).orElseThrow(), elements));
        controls.forEach(builder::add);
        rules.forEach(builder::add);
        options.forEach((key, value) -> set(builder, Options.withKey(key).orElseThrow(), value));
        return builder.build();
    }

    private static <T extends Element> void add(Model.Builder builder, Table<T> table, List<Element> elements) {
        elements.forEach(element -> builder.add(table, table.type().cast(element)));
    }

    private static <V> void set(Model.Builder builder, Option<V> option, Object value) {
        builder.set(option, option.type().javaType().cast(value));
    }
}
