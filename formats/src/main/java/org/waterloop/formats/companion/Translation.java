package org.waterloop.formats.companion;

import java.util.List;
import java.util.Map;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;

/**
 * A model as another program can calculate it.
 *
 * @param model with the original names, and with whatever could not be translated still in it
 * @param notes what was said in another way, approximated or left out
 */
public record Translation(Model model, Aliases aliases, List<Problem> notes) {
    public static Translation none(Model model) {
        return new Translation(model, new Aliases(Map.of()), List.of());
    }

    /** The model that the format's own files are to say. */
    public Model written() {
        return aliases.applyTo(model);
    }
}
