package org.waterloop.desktop.controls;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row in the list of controls or rules.
 *
 * @param item what the model has here; null for a row that is only text so far
 * @param written the item as text
 * @param typed what the user has made of that; it differs from {@code written} until it is applied
 * @param errors in the typed text, each as a sentence
 */
record Entry<T>(@Nullable T item, String written, String typed, List<String> errors) {
    boolean isPending() {
        return item == null || !typed.equals(written);
    }

    /** On one line. */
    String summary() {
        return typed.strip().replaceAll("\\s*\\R\\s*", "  ");
    }
}
