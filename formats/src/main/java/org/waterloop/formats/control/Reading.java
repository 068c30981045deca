package org.waterloop.formats.control;

import java.util.List;
import org.waterloop.model.Problem;

/**
 * What a text says.
 *
 * @param items all that could be made out, also where that names an element that does not exist
 * @param errors each with its line in the text; while there are any, the items must not be used in a model
 */
public record Reading<T>(List<T> items, List<Problem> errors) {
    public Reading {
        items = List.copyOf(items);
        errors = List.copyOf(errors);
    }
}
