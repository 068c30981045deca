package org.waterloop.study.network;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.waterloop.model.Element;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/** Hands out names that are not in use, whatever their letter case. */
final class FreshNames {
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private int number;

    FreshNames(Stream<String> used) {
        used.forEach(taken::add);
    }

    static FreshNames in(Table<?> table, Model... models) {
        return new FreshNames(
                Stream.of(models).flatMap(model -> model.all(table).stream()).map(Element::id));
    }

    /** The lowest free number, since ALEID numbers its patterns and curves. */
    String number() {
        do {
            number++;
        } while (!taken.add(Integer.toString(number)));
        return Integer.toString(number);
    }

    /** Such as "P7_2" for "P7". */
    String like(String name) {
        int copy = 2;
        while (!taken.add(name + "_" + copy)) {
            copy++;
        }
        return name + "_" + copy;
    }
}
