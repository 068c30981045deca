package org.waterloop.formats.rewrite;

import java.util.List;
import java.util.Optional;
import org.waterloop.formats.sections.Block;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;

/** A model that a format can say, and all the lines that say it. */
public record Wording(Model model, List<Block> blocks) {
    /** Empty for an element that is not there. */
    Optional<Class<?>> kindOf(ElementId id) {
        return model.find(id).map(Element::getClass);
    }
}
