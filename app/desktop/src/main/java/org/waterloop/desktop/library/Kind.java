package org.waterloop.desktop.library;

import java.util.function.BiFunction;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Element;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/**
 * A sort of pattern or curve.
 *
 * @param key of the message that names one of them in a sentence; with ".all" it names the whole list
 * @param starter makes a new one that is fit for use, from its name
 * @param essential whether an element that uses one cannot do without
 */
public record Kind(Table<?> table, String key, BiFunction<String, Model, Element> starter, boolean essential) {
    String title() {
        return Messages.get(key + ".all");
    }

    /** Such as "pump curve 1". */
    public String name(String id) {
        return Messages.get(key, id);
    }
}
