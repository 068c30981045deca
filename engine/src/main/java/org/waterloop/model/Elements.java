package org.waterloop.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An immutable list of elements, in the order of their file, that can be searched by name. */
public final class Elements<T extends Element> extends AbstractList<T> implements RandomAccess {
    private final Table<T> table;

    /** Not a list: its cast to an interface on every read is slow, the more so while another thread reads too. */
    private final Element[] items;

    private final Map<String, Integer> positions;

    private Elements(Table<T> table, Element[] items, Map<String, Integer> positions) {
        this.table = table;
        this.items = items;
        this.positions = positions;
    }

    static <T extends Element> Elements<T> of(Table<T> table, List<? extends T> elements) {
        Element[] items = elements.toArray(new Element[0]);
        Map<String, Integer> positions = new HashMap<>(2 * items.length);
        for (int index = 0; index < items.length; index++) {
            String id = Objects.requireNonNull(items[index].id(), "an element needs a name");
            if (positions.put(id, index) != null) {
                throw new ProblemException(
                        Problem.error("there is already a {0} named {1}", Message.of(table.noun()), id)
                                .about(new ElementId(table, id)));
            }
        }
        return new Elements<>(table, items, positions);
    }

    /** The names stay, so the two lists share their index and a change costs one array copy. */
    Elements<T> replacing(int index, T namesake) {
        Element[] changed = items.clone();
        changed[index] = namesake;
        return new Elements<>(table, changed, positions);
    }

    /** Building the index is most of the work, so it is shared when the names stay. */
    @SuppressWarnings("ReferenceEquality") // Most elements are the very same, and need not be looked at.
    Elements<T> replacingAll(List<? extends T> elements) {
        Element[] changed = elements.toArray(new Element[0]);
        boolean sameNames = changed.length == items.length;
        for (int index = 0; sameNames && index < items.length; index++) {
            sameNames = changed[index] == items[index] || changed[index].id().equals(items[index].id());
        }
        return sameNames ? new Elements<>(table, changed, positions) : of(table, elements);
    }

    @Override
    @SuppressWarnings("unchecked") // Only elements of type T are ever put in.
    public T get(int index) {
        return (T) items[index];
    }

    /** Throws a {@link NoSuchElementException} if there is none of that name; {@link #find} does not. */
    public T get(String id) {
        return get(requirePosition(id));
    }

    public Optional<T> find(String id) {
        int index = position(id);
        return index < 0 ? Optional.empty() : Optional.of(get(index));
    }

    /** The index of the element of that name, or -1. */
    public int position(String id) {
        return positions.getOrDefault(id, -1);
    }

    /** The index of the element of that name. Throws a {@link NoSuchElementException} if there is none. */
    public int requirePosition(String id) {
        int position = position(id);
        if (position < 0) {
            throw new NoSuchElementException(new ElementId(table, id) + " does not exist");
        }
        return position;
    }

    public boolean has(String id) {
        return positions.containsKey(id);
    }

    @Override
    public int size() {
        return items.length;
    }

    @Override
    public Object[] toArray() {
        return Arrays.copyOf(items, items.length, Object[].class);
    }

    /** An edit shares most elements with the model before it, and these are passed over without looking at them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Elements<?> elements ? Arrays.equals(items, elements.items) : super.equals(other);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(items);
    }
}
