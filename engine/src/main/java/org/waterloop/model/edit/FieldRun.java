package org.waterloop.model.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Units;

/** Sets many fields in one table, in one pass over it. */
final class FieldRun {
    private FieldRun() {}

    static void apply(List<Edit> run, Model model, List<Element> elements) {
        Units units = Units.of(model.options());
        for (Edit edit : run) {
            Edit.SetField<?> set = (Edit.SetField<?>) edit;
            int index = Changes.position(model, set.element());
            elements.set(index, Changes.set(set, elements.get(index), model, units));
        }
    }

    /**
     * The inverse of each edit as just the old value, which is far less to store than the old element. Empty unless
     * that gives back every element exactly.
     */
    static Optional<List<Edit>> oldValues(List<Edit> run, Model model) {
        Units units = Units.of(model.options());
        Map<ElementId, Element> changed = new HashMap<>();
        List<Edit> inverses = new ArrayList<>();
        for (Edit edit : run) {
            if (!(edit instanceof Edit.SetField<?> set)) {
                return Optional.empty();
            }
            Element before = changed.getOrDefault(set.element(), Changes.existing(model, set.element()));
            Element after = Changes.set(set, before, model, units);
            Edit.SetField<?> inverse = withValueOf(before, set);
            if (!restores(inverse, before, after, model, units)) {
                return Optional.empty();
            }
            changed.put(set.element(), after);
            inverses.add(inverse);
        }
        return Optional.of(inverses);
    }

    private static <V> Edit.SetField<V> withValueOf(Element element, Edit.SetField<V> set) {
        return new Edit.SetField<>(set.element(), set.field(), set.field().read(element));
    }

    private static boolean restores(Edit.SetField<?> inverse, Element before, Element after, Model model, Units units) {
        try {
            return Changes.set(inverse, after, model, units).equals(before);
        } catch (ProblemException outOfBounds) {
            return false;
        }
    }
}
