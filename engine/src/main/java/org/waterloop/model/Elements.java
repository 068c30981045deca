package org.waterloop.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An immutable list of elements, in the order of their file, that can be searched by name. */
public final class Elements<T extends Element> extends AbstractList<T> implements RandomAccess {
    private final List<T> items;
    private final Map<String, Integer> positions;

    private Elements(List<T> items, Map<String, Integer> positions) {
        this.items = items;
        this.positions = positions;
    }

    static <T extends Element> Elements<T> of(Table<T> table, List<? extends T> elements) {
        List<T> items = new ArrayList<>(elements);
        Map<String, Integer> positions = new HashMap<>(2 * items.size());
        for (int index = 0; index < items.size(); index++) {
            String id = items.get(index).id();
            if (positions.put(id, index) != null) {
                throw new ProblemException(Problem.error("there is already a {0} named {1}", table.noun(), id)
                        .about(new ElementId(table, id)));
            }
        }
        return new Elements<>(items, positions);
    }

    /** The names stay, so the two lists share their index and a change costs one array copy. */
    Elements<T> replacing(int index, T namesake) {
        List<T> changed = new ArrayList<>(items);
        changed.set(index, namesake);
        return new Elements<>(changed, positions);
    }

    /** Building the index is most of the work, so it is shared when the names stay. */
    Elements<T> replacingAll(Table<T> table, List<? extends T> elements) {
        List<T> changed = new ArrayList<>(elements);
        boolean sameNames = changed.size() == items.size();
        for (int index = 0; sameNames && index < items.size(); index++) {
            sameNames = changed.get(index).id().equals(items.get(index).id());
        }
        return sameNames ? new Elements<>(changed, positions) : of(table, changed);
    }

    @Override
    public T get(int index) {
        return items.get(index);
    }

    /** The element of that name, which must exist. */
    public T get(String id) {
        return find(id).orElseThrow(() -> new NoSuchElementException("nothing is named " + id));
    }

    public Optional<T> find(String id) {
        int index = position(id);
        return index < 0 ? Optional.empty() : Optional.of(items.get(index));
    }

    /** The index of the element of that name, or -1. */
    public int position(String id) {
        return positions.getOrDefault(id, -1);
    }

    public boolean has(String id) {
        return positions.containsKey(id);
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public Object[] toArray() {
        return items.toArray();
    }

    /** An edit shares most elements with the model before it, and these are passed over without looking at them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return items.equals(other instanceof Elements<?> elements ? elements.items : other);
    }

    @Override
    public int hashCode() {
        return items.hashCode();
    }
}
