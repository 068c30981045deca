package org.waterloop.model.field;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Attribute;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.ValueType;

/** One input of an element: its names, its type and limits, and how to read and set it. */
public final class Field<V> implements Attribute {
    private final Class<? extends Element> owner;
    private final String key;
    private final String label;
    private final ValueType<V> type;
    private final boolean optional;
    private final Predicate<Element> applies;
    private final Function<Element, @Nullable V> reader;
    private final BiFunction<Element, @Nullable V, Element> writer;

    private Field(
            Class<? extends Element> owner,
            String key,
            String label,
            ValueType<V> type,
            boolean optional,
            Predicate<Element> applies,
            Function<Element, @Nullable V> reader,
            BiFunction<Element, @Nullable V, Element> writer) {
        this.owner = owner;
        this.key = key;
        this.label = label;
        this.type = type;
        this.optional = optional;
        this.applies = applies;
        this.reader = reader;
        this.writer = writer;
    }

    /** A field that always has a value. */
    static <E extends Element, V> Field<V> of(
            Class<E> owner,
            String key,
            String label,
            ValueType<V> type,
            Function<E, V> reader,
            BiFunction<E, V, Element> writer) {
        return new Field<>(
                owner,
                key,
                label,
                type,
                false,
                owner::isInstance,
                element -> reader.apply(owner.cast(element)),
                (element, value) -> writer.apply(
                        owner.cast(element), Objects.requireNonNull(value, () -> key + " cannot be empty")));
    }

    /** A field that may be empty. */
    static <E extends Element, V> Field<V> optional(
            Class<E> owner,
            String key,
            String label,
            ValueType<V> type,
            Function<E, @Nullable V> reader,
            BiFunction<E, @Nullable V, Element> writer) {
        return new Field<>(
                owner,
                key,
                label,
                type,
                true,
                owner::isInstance,
                element -> reader.apply(owner.cast(element)),
                (element, value) -> writer.apply(owner.cast(element), value));
    }

    /** The same field, for those of its elements that pass the test. */
    <E extends Element> Field<V> when(Class<E> owner, Predicate<E> test) {
        return new Field<>(
                owner,
                key,
                label,
                type,
                optional,
                applies.and(element -> test.test(owner.cast(element))),
                reader,
                writer);
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Dimension dimension() {
        return type.dimension();
    }

    public ValueType<V> type() {
        return type;
    }

    public boolean isOptional() {
        return optional;
    }

    /** Whether any element of that class can have it. */
    boolean belongsTo(Class<?> kind) {
        return owner.isAssignableFrom(kind);
    }

    public boolean appliesTo(Element element) {
        return applies.test(element);
    }

    /** Null when the field is empty or the element does not have it. */
    public @Nullable V read(Element element) {
        return appliesTo(element) ? reader.apply(element) : null;
    }

    /** The value for a map or a sort order: NaN unless it is a number. */
    public double number(Element element) {
        return read(element) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** A copy of the element, which must have this field. The value is not held to its limits here. */
    public Element write(Element element, @Nullable V value) {
        if (!appliesTo(element)) {
            throw new IllegalArgumentException(element.id() + " has no " + key);
        }
        return writer.apply(element, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field<?> field && key.equals(field.key) && type.equals(field.type);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }
}
