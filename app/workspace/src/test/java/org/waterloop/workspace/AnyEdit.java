package org.waterloop.workspace;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Makes up edits that mostly fit a model. It follows the declared types, so new kinds of record join by themselves. */
final class AnyEdit {
    private static final List<String> TEXTS =
            List.of("A", "B", "P1", "1", "", " ", "null", "it's \"x\"; --", "two\r\nlines", "\\{0}\0", "België 水 💧");
    private static final List<Double> ODD_NUMBERS =
            List.of(0.0, -0.0, 0.1 + 0.2, -7.0, Double.MIN_VALUE, 1e300, Double.NaN, Double.NEGATIVE_INFINITY);

    private final Random random;

    AnyEdit(long seed) {
        this.random = new Random(seed);
    }

    Edit on(Model model) {
        return ofKind(pick(EntryText.recordsOf(Edit.class).toList()), model);
    }

    Edit ofKind(Class<?> kind, Model model) {
        Table<?> table = pick(
                Table.all().stream().filter(any -> !model.all(any).isEmpty()).toList());
        Element present = pick(model.all(table));
        ElementId id = new ElementId(table, present.id());
        Table<?> anyTable = pick(Table.all());
        return switch (kind.getSimpleName()) {
            case "SetField" -> setField(id, pick(Fields.of(present)));
            case "SetOption" -> setOption(pick(Options.all()));
            case "Add" -> new Edit.Add(anyTable, value(anyTable.type()), random.nextInt(4));
            case "Remove" -> new Edit.Remove(id);
            case "Replace" -> new Edit.Replace(table, value(table.type()).withId(id.name()));
            case "Rename" -> new Edit.Rename(id, pick(TEXTS) + random.nextInt(9));
            case "Batch" -> new Edit.Batch(List.of(on(model), on(model)));
            default -> (Edit) value(kind);
        };
    }

    <V> Edit setField(ElementId id, Field<V> field) {
        return new Edit.SetField<>(
                id, field, random.nextInt(5) == 0 ? null : value(field.type().javaType()));
    }

    <V> Edit.SetOption<V> setOption(Option<V> option) {
        return new Edit.SetOption<>(
                option, random.nextInt(5) == 0 ? null : value(option.type().javaType()));
    }

    <T> T value(Class<T> type) {
        return type.cast(make(type));
    }

    private Object make(Type declared) {
        Class<?> type = EntryText.classOf(declared);
        if (type == List.class) {
            List<Object> items = new ArrayList<>();
            for (int count = random.nextInt(3); count > 0; count--) {
                items.add(make(EntryText.itemType(declared)));
            }
            return items;
        } else if (type.isEnum()) {
            return pick(Arrays.asList(type.getEnumConstants()));
        } else if (type.isRecord() || type.isSealed()) {
            return makeRecord(pick(EntryText.recordsOf(type).toList()));
        }
        return switch (type.getSimpleName()) {
            case "String" -> pick(TEXTS);
            case "Table" -> pick(Table.all());
            case "double", "Double" -> random.nextInt(4) == 0 ? pick(ODD_NUMBERS) : random.nextDouble();
            case "int", "Integer" -> random.nextInt(3000);
            case "boolean", "Boolean" -> random.nextBoolean();
            case "Duration" -> Duration.ofMillis(random.nextInt(200_000_000));
            case "Options" -> withAny(withAny(Options.defaults(), pick(Options.all())), pick(Options.all()));
            default -> throw new AssertionError("a journal may now hold a " + declared + "; can it write one?");
        };
    }

    private <V> Options withAny(Options options, Option<V> option) {
        return options.with(option, value(option.type().javaType()));
    }

    private Object makeRecord(Class<?> type) {
        List<Object> values = new ArrayList<>();
        List<Class<?>> types = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            boolean empty = component.getAnnotatedType().isAnnotationPresent(Nullable.class) && random.nextBoolean();
            values.add(empty ? null : make(component.getGenericType()));
            types.add(component.getType());
        }
        try {
            return type.getConstructor(types.toArray(Class<?>[]::new)).newInstance(values.toArray());
        } catch (ReflectiveOperationException failure) {
            throw new AssertionError(failure);
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
