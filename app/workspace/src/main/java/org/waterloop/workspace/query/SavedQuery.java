package org.waterloop.workspace.query;

import java.util.Arrays;
import java.util.Locale;

/** A query that is kept for every project. */
public record SavedQuery(String name, String description, String sql) {
    /** Whether each word that was typed is in the name, the description or the SQL. */
    public boolean matches(String search) {
        String all = String.join(" ", name, description, sql).toLowerCase(Locale.ROOT);
        return Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(all::contains);
    }
}
