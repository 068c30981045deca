package org.waterloop.workspace;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Fields;

/** Lists every name that can occur in a journal, with its type. */
final class Vocabulary {
    private final Set<Class<?>> seen = new HashSet<>();
    private final Set<String> lines = new TreeSet<>();

    private Vocabulary() {}

    static Set<String> lines() {
        Vocabulary all = new Vocabulary();
        all.visit(Entry.class);
        Table.all().forEach(table -> all.add("table " + table.key(), table.type()));
        Options.all()
                .forEach(option ->
                        all.add("option " + option.key(), option.type().javaType()));
        Stream.concat(Fields.all().stream(), DemandFields.of(0).all().stream())
                .forEach(field -> all.add("field " + field.key(), field.type().javaType()));
        return all.lines;
    }

    private void add(String name, Type type) {
        lines.add(name + ": " + visit(type));
    }

    private String visit(Type declared) {
        Class<?> type = EntryText.classOf(declared);
        if (type == List.class) {
            return "[" + visit(EntryText.itemType(declared)) + "]";
        }
        String name = type.getName().replaceAll(".*\\.", "").replace('$', '.');
        if (!seen.add(type)) {
            return name;
        }
        if (type.isRecord()) {
            lines.add("record " + name
                    + Arrays.stream(type.getRecordComponents())
                            .map(this::describe)
                            .collect(joining(", ", "(", ")")));
        } else if (type.isEnum()) {
            lines.add("enum " + name + ": "
                    + Arrays.stream(type.getEnumConstants())
                            .map(constant -> ((Enum<?>) constant).name())
                            .collect(joining(" ")));
        } else if (type.isSealed()) {
            lines.add("choice " + name + ": "
                    + EntryText.recordsOf(type).map(this::visit).sorted().collect(joining(" ")));
        }
        return name;
    }

    private String describe(RecordComponent component) {
        boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        return component.getName() + (optional ? "?: " : ": ") + visit(component.getGenericType());
    }
}
