package org.waterloop.workspace;

import java.time.Instant;
import java.util.List;

/**
 * Unsaved edits that were found when a project was opened.
 *
 * @param steps their names, oldest first
 * @param filesChanged whether the project's files differ from those on which the edits were made
 */
public record Recovery(List<String> steps, Instant lastEdit, boolean filesChanged) {
    public Recovery {
        steps = List.copyOf(steps);
    }
}
