package org.waterloop.formats.sections;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Element;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;

/** The elements of one table so far, in the order of the file, each with the row that declared it. */
public final class Names<T extends Element> {
    private final Table<T> table;
    private final boolean ignoreCase;
    private final Map<String, Declared<T>> declared = new LinkedHashMap<>();
    private final Set<String> lost = new HashSet<>();
    private boolean allLost;

    private static final class Declared<T> {
        private T element;
        private final Row row;

        Declared(T element, Row row) {
            this.element = element;
            this.row = row;
        }
    }

    Names(Table<T> table, boolean ignoreCase) {
        this.table = table;
        this.ignoreCase = ignoreCase;
    }

    private String keyOf(String name) {
        return ignoreCase ? Words.fold(name) : name;
    }

    /** Adds the element and claims its row, unless the name is taken. */
    public boolean declare(T element, Row row) {
        Declared<T> earlier = declared.putIfAbsent(keyOf(element.id()), new Declared<>(element, row));
        if (earlier == null) {
            row.claim(element.id());
        } else {
            Problem problem = Problem.error(
                    "there is already a {0} named {1}, at {2}",
                    Message.of(table.noun()), element.id(), earlier.row.place());
            row.draft().findings().add(problem.at(row.place()));
        }
        return earlier == null;
    }

    /** Puts an element in the place of its namesake. */
    public void replace(T element) {
        Objects.requireNonNull(declared.get(keyOf(element.id()))).element = element;
    }

    public void remove(String name) {
        declared.remove(keyOf(name));
    }

    public @Nullable T find(String name) {
        Declared<T> found = declared.get(keyOf(name));
        return found == null ? null : found.element;
    }

    /** The element that a word of a row names, which that row then is about; a missing one is reported. */
    public @Nullable T named(Row row, int index) {
        T element = find(row.word(index));
        if (element == null) {
            row.reference(index, table);
        } else {
            row.about(table, element.id());
        }
        return element;
    }

    @Nullable
    String spellingOf(String name) {
        T element = find(name);
        return element == null ? null : element.id();
    }

    public @Nullable Row rowOf(String name) {
        Declared<T> found = declared.get(keyOf(name));
        return found == null ? null : found.row;
    }

    /** Notes that a name is declared on a line that could not be read. */
    public void lose(String name) {
        lost.add(keyOf(name));
    }

    /** Notes that the file which declares these names could not be read. */
    public void loseAll() {
        allLost = true;
    }

    public boolean isLost(String name) {
        return allLost || lost.contains(keyOf(name));
    }

    public List<T> elements() {
        List<T> elements = new ArrayList<>(declared.size());
        for (Declared<T> entry : declared.values()) {
            elements.add(entry.element);
        }
        return elements;
    }

    Model addTo(Model model) {
        return model.withAll(table, elements());
    }
}
