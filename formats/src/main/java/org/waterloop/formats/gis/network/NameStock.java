package org.waterloop.formats.gis.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Element;

/** Hands out names that differ in more than letter case, and makes up none that a file is still going to ask for. */
final class NameStock {
    private final String prefix;
    private final Set<String> taken = new HashSet<>();
    private final Set<String> reserved = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    NameStock(String prefix, List<? extends Element> present) {
        this.prefix = prefix;
        present.forEach(element -> taken.add(Words.fold(element.id())));
    }

    void reserve(String name) {
        reserved.add(Words.fold(name));
    }

    /** The wanted name, or that with -2, -3 and so on; for an empty one, the prefix with a number. */
    String claim(String wanted) {
        if (!wanted.isEmpty() && taken.add(Words.fold(wanted))) {
            return wanted;
        }
        String stem = wanted.isEmpty() ? prefix : wanted + "-";
        String name;
        do {
            name = stem + (lastNumbers.merge(stem, 1, Integer::sum) + (wanted.isEmpty() ? 0 : 1));
        } while (reserved.contains(Words.fold(name)) || !taken.add(Words.fold(name)));
        return name;
    }
}
